package dev.nehari.solver;

import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Powers;
import dev.nehari.matrix.LargestEigenvalue;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.synthesis.StateController;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.List;
import java.util.Optional;

/**
 * Tries a controller as it is printed. Its matrices stop at the last digit of their largest
 * entries, which in a badly scaled plant can cut off entries that matter.
 */
final class RoundingCheck {
  private final Designer designer;
  private final Solution solution;

  /**
   * What rounding does.
   *
   * @param words the harm in words
   * @param digits the digits by which the optimum is missed, if it is missed by more than itself
   */
  private record Harm(String words, int digits) {}

  private RoundingCheck(Designer designer, Solution solution) {
    this.designer = designer;
    this.solution = solution;
  }

  /**
   * The solution, with a note if its rounded controller is unstable or loses half the digits of its
   * peak.
   */
  static Solution annotate(Designer designer, Solution solution) {
    return new RoundingCheck(designer, solution)
        .harm()
        .map(
            harm ->
                solution.withNote(
                    "Rounded to "
                        + solution.digits()
                        + (solution.digits() == 1 ? " digit, " : " digits, ")
                        + harm.words
                        + ". The digits shown are right, but this plant needs more of them: try"
                        + " --digits "
                        + suggestion(solution, harm)
                        + "."))
        .orElse(solution);
  }

  private static int suggestion(Solution solution, Harm harm) {
    return Math.min(
        Limits.DIGITS,
        2 * solution.digits()
            + 2 * new Precision(solution.plant().height() + 2).digits()
            + 10
            + harm.digits);
  }

  /** Harm seen at the first precision may be its own doing, so a higher one has the last word. */
  private Optional<Harm> harm() {
    return harm(designer.effort().start()).flatMap(seen -> harm(designer.effort().sceptical()));
  }

  private Optional<Harm> harm(Precision precision) {
    Objective objective = solution.objective();
    Model model = designer.model(objective, precision);
    Controller whole = solution.controller().at(precision).onStates(model.states());
    Controller controller =
        objective == Objective.RATIO
            ? whole.fedThrough(designer.reduction().selection().at(precision))
            : whole;
    if (!controller.stabilises(model)) {
      return Optional.of(new Harm("the controller does not stabilise the plant", 0));
    }
    if (objective != Objective.H2
        && solution.plant().weights().isEmpty()
        && solution.value().signum() != 0) {
      Real optimal = Real.of(solution.value(), precision);
      Matrix loop = model.a().minus(model.bu().times(controller.kx()));
      try {
        for (Real z : List.of(Real.ONE, Real.ONE.negate())) {
          Real excess =
              metric(model, loop, controller, z).minus(optimal, precision).over(optimal, precision);
          if (excess.signum() > 0 && excess.log10() > -solution.digits() / 2.0) {
            return Optional.of(
                new Harm(
                    "the controller falls short of the optimum",
                    (int) Math.max(0, excess.magnitude() * 3 / 10)));
          }
        }
      } catch (UndecidedException e) {
        return Optional.of(new Harm("the controller could not be checked", 0));
      }
    }
    return solution
        .stateController()
        .filter(form -> !stabilises(form, model.onStates(solution.plant().states())))
        .map(form -> new Harm("stateController does not stabilise the plant", 0));
  }

  /** The objective at z = ±1. The clairvoyant cost there is a least-squares problem in u + Kx·x. */
  private Real metric(Model model, Matrix loop, Controller controller, Real z) {
    Precision precision = model.precision();
    int p = model.bu().columns();
    int m = model.bw().columns();
    Matrix x = resolved(z, loop, model.bu().beside(model.bw()));
    Matrix u =
        Matrix.identity(p + m, precision).block(0, 0, p, p + m).minus(controller.kx().times(x));
    Matrix form = model.weight().congruence(x.above(u));
    StateSpace system = controller.feedforward();
    Matrix v = system.c().times(resolved(z, system.a(), system.b())).plus(system.d());
    Matrix identity = Matrix.identity(m, precision);
    Matrix cost = form.congruence(v.above(identity));
    if (solution.objective() == Objective.HINF) {
      return LargestEigenvalue.of(cost);
    }
    Matrix inputs = form.block(0, 0, p, p);
    Matrix best = inputs.solve(form.block(0, p, p, m)).negate();
    Matrix excess = inputs.congruence(v.minus(best));
    if (solution.objective() == Objective.REGRET) {
      return LargestEigenvalue.of(excess);
    }
    Matrix floor =
        form.congruence(best.above(identity))
            .plus(identity.times(designer.epsilon().round(precision)));
    Matrix whitening = floor.cholesky().inverse().transpose();
    return Real.ONE.plus(LargestEigenvalue.of(excess.congruence(whitening)), precision);
  }

  /** (zI − a)⁻¹ b. */
  private static Matrix resolved(Real z, Matrix a, Matrix b) {
    return Matrix.identity(a.rows(), b.precision()).times(z).minus(a).solve(b);
  }

  private static boolean stabilises(StateController form, Model model) {
    Precision precision = model.precision();
    Matrix plant = model.a().minus(model.bu().times(form.kx().at(precision)));
    return Powers.of(
            plant
                .beside(model.bu().times(form.c().at(precision)))
                .above(form.bx().at(precision).beside(form.a().at(precision))))
        .isStable();
  }
}
