package dev.nehari.crosscheck;

import dev.nehari.accuracy.Effort;
import dev.nehari.accuracy.Run;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.quantity.Quantity;
import dev.nehari.quantity.Route;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The problem that a result answers, to be solved for its plant and for plants near it. */
final class Problem {
  private final Plant plant;
  private final Standard standard;
  private final Route route;

  /** None if only the regulator is asked for. */
  private final @Nullable Designer designer;

  private final Kind kind;
  private final Reduction reduction;
  private final Rational epsilon;

  private Problem(Plant plant, Standard standard, @Nullable Designer designer) {
    this.plant = plant;
    this.standard = standard;
    this.designer = designer;
    route = Designer.route(plant, standard.objective());
    boolean ratio = designer != null && standard.objective() == Objective.RATIO;
    kind = designer != null && ratio ? designer.kind() : Kind.REGULAR;
    reduction = designer != null && ratio ? designer.reduction() : Reduction.none(plant);
    epsilon = kind == Kind.LIMIT ? smallEpsilon() : ratio ? plant.epsilon() : Rational.ZERO;
  }

  /** Refuses a plant that has no answer. */
  static Problem of(Plant given, Standard standard) {
    Plant plant = standard.objective() == Objective.REGRET ? given : given.unweighted();
    return new Problem(
        plant, standard, new Designer(plant, standard.causality(), standard.referenceDigits()));
  }

  /** The problem of P, Klqr, AK and Z1 alone. */
  static Problem ofRegulator(Plant plant, Standard standard) {
    if (standard.objective() == Objective.REGRET && !plant.weights().isEmpty()) {
      return of(plant, standard);
    }
    Hypotheses.requireWider(plant);
    return new Problem(plant, standard, null);
  }

  /**
   * The ε at which a limit is judged: a power of ten near √u times the cost of LQR, since an ε
   * costs an error of order ε, and dividing by it one of order u/ε.
   */
  private Rational smallEpsilon() {
    Model model = plant.at(Effort.of(plant, standard.referenceDigits()).sceptical());
    Real cost = Regulator.of(model).p().congruence(model.bw()).maxAbs();
    double power = (cost.isZero() ? 0 : cost.log10()) - standard.digits() / 2;
    return Rational.of(BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(power)));
  }

  Plant plant() {
    return plant;
  }

  Standard standard() {
    return standard;
  }

  Route route() {
    return route;
  }

  /** The plant that is solved. Its Bw is reduced only where the ratio needs that. */
  Reduction reduction() {
    return reduction;
  }

  Rational epsilon() {
    return epsilon;
  }

  boolean isLimit() {
    return kind == Kind.LIMIT;
  }

  boolean isInfinite() {
    return kind == Kind.INFINITE;
  }

  boolean isWeighted() {
    return route == Route.REGRET && !plant.weights().isEmpty();
  }

  Real limit() {
    return Objects.requireNonNull(designer).limit();
  }

  /** Why a quantity of the route cannot be compared with ours, if it cannot. */
  Optional<String> obstacle(Quantity quantity) {
    if (quantity == Quantity.VALUE) {
      return Optional.empty();
    }
    if (isWeighted()) {
      return Optional.of("with weights, such matrices depend on how the states are appended");
    }
    if (route == Route.HINF) {
      return Optional.of("it depends on the level at which your search stopped");
    }
    return kind == Kind.REGULAR || Quantity.REGULATOR.contains(quantity)
        ? Optional.empty()
        : Optional.of(
            "the clairvoyant cost is singular, so the result depends on epsilon (see --epsilon)");
  }

  /** All that a quantity is computed from. */
  Set<Quantity> sources(Quantity quantity) {
    return route.sources(quantity, standard.isCausal());
  }

  /** Whether a formula gives it from the quantities before it. */
  boolean hasEquationFor(Quantity quantity) {
    return route != Route.HINF && !isWeighted() && !(isLimit() && quantity == Quantity.VALUE);
  }

  /** The optimum for a model of the reduced plant. The H∞ level is always that of the exact one. */
  Design design(Model model) {
    return Objects.requireNonNull(designer).design(standard.objective(), model, epsilon);
  }

  /** What can be compared. */
  Run<Quantity> compute(Model model) {
    Precision precision = model.precision();
    Map<Quantity, Matrix> values = new LinkedHashMap<>();
    if (designer == null || isInfinite()) {
      Regulator lqr = Regulator.of(model);
      values.put(Quantity.P, lqr.p());
      values.put(Quantity.KLQR, lqr.gain());
      values.put(Quantity.AK, lqr.closedLoop());
      values.put(Quantity.Z1, lqr.z1());
      return new Run<>(values, Map.of(), false);
    }
    if (route == Route.HINF) {
      values.put(
          Quantity.VALUE, Matrix.scalar(Real.of(designer.bracket().upper(), precision), precision));
      return new Run<>(values, Map.of(), false);
    }
    Design design = design(model);
    if (!isWeighted()) {
      values.putAll(design.reported());
    }
    values.put(Quantity.VALUE, Matrix.scalar(design.value(), precision));
    boolean square = route == Route.PAPER && model.isSquare();
    if (square) {
      Matrix gain = Objects.requireNonNull(values.get(Quantity.KGAMMA));
      values.put(Quantity.SQUARE_GAIN, model.bw().transpose().solve(gain.transpose()).transpose());
    }
    return new Run<>(
        values,
        square ? Map.of(Quantity.M, Real.ZERO, Quantity.AM, Real.ZERO) : Map.of(),
        design.usedThreshold());
  }
}
