package dev.nehari.solver;

import dev.nehari.accuracy.Accuracy;
import dev.nehari.accuracy.Run;
import dev.nehari.ball.Ball;
import dev.nehari.ball.Bounds;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.quantity.Quantity;
import dev.nehari.quantity.Route;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Objective;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One design at one working precision, with the error bounds that can be had for it. */
final class Attempt {
  private final Designer designer;
  private final Objective objective;
  private final Design design;
  private final Map<Quantity, Matrix> values;
  private final Map<Quantity, Real> errors = new EnumMap<>(Quantity.class);
  private final Set<Quantity> zeros;

  Attempt(Designer designer, Objective objective, Design design, Precision precision) {
    this.designer = designer;
    this.objective = objective;
    this.design = design;
    values = design.quantities();
    errors.putAll(Proof.errors(designer, objective, design, precision));
    zeros = ExactZeros.of(designer, objective, design);
    if (previewIsUseless() && !design.gains().orElseThrow().lambda().isZero()) {
      throw new UndecidedException("rounding hides that λ is 0");
    }
    zeros.forEach(this::setToZero);
    if (designer.causality() == Causality.STRICT) {
      // The D of a strictly causal controller is 0 by definition, so all of its size is error.
      errors.put(Quantity.CONTROLLER_D, Bounds.norm(get(Quantity.CONTROLLER_D)));
    }
    if (previewIsUseless()) {
      errors.put(Quantity.VALUE, Real.ZERO);
      if (!zeros.contains(Quantity.FGAMMA) && errors.containsKey(Quantity.AK)) {
        errors.put(Quantity.FGAMMA, errors.get(Quantity.AK));
      }
    }
    Matrix kx = get(Quantity.CONTROLLER_KX);
    values.put(Quantity.CONTROLLER_KX, kx.block(0, 0, kx.rows(), designer.plant().states()));
    if (StateForm.exists(designer, objective)) {
      addStateForm();
    }
  }

  private void setToZero(Quantity quantity) {
    values.put(quantity, get(quantity).map(entry -> Real.ZERO));
    errors.put(quantity, Real.ZERO);
  }

  /** Where LQR is known to be optimal, the controller's states cancel and are left out. */
  private void addStateForm() {
    boolean isLqr =
        previewIsUseless()
            || (designer.route(objective) == Route.PAPER && designer.plant().states() == 1);
    Ball kx = ball(Quantity.CONTROLLER_KX);
    Ball none = kx.zeros(0).transpose().zeros(0);
    List<Ball> parts =
        StateForm.of(
            designer.plant(),
            designer.enclose(objective, kx.centre().precision()),
            isLqr ? none : ball(Quantity.CONTROLLER_A),
            ball(Quantity.CONTROLLER_B),
            isLqr ? kx.zeros(0) : ball(Quantity.CONTROLLER_C),
            kx);
    boolean bounded =
        parts.get(0).centre().rows() == 0
            ? errors.containsKey(Quantity.CONTROLLER_KX)
            : errors.keySet().containsAll(Quantity.CONTROLLER);
    for (int k = 0; k < parts.size(); k++) {
      values.put(Quantity.STATE_CONTROLLER.get(k), parts.get(k).centre());
      if (bounded) {
        errors.put(Quantity.STATE_CONTROLLER.get(k), parts.get(k).radius());
      }
    }
  }

  private Ball ball(Quantity quantity) {
    return new Ball(get(quantity), errors.getOrDefault(quantity, Real.ZERO));
  }

  private Matrix get(Quantity quantity) {
    return Objects.requireNonNull(values.get(quantity));
  }

  Design design() {
    return design;
  }

  /** Whether λ = 0 is proved. */
  boolean previewIsUseless() {
    return zeros.contains(Quantity.LAMBDA);
  }

  /** The quantities that a solution has, in its order. */
  List<Quantity> quantities() {
    return Stream.concat(
            Quantity.reported(values.keySet()).stream(),
            values.keySet().stream()
                .filter(
                    quantity ->
                        quantity == Quantity.VALUE
                            || quantity.compareTo(Quantity.CONTROLLER_A) >= 0))
        .toList();
  }

  /** Those of them that are wanted, and a value that is exact, for {@link Accuracy} to judge. */
  Run<Quantity> run(Predicate<Quantity> wanted) {
    Predicate<Quantity> kept =
        wanted.or(quantity -> quantity == Quantity.VALUE && previewIsUseless());
    Map<Quantity, Matrix> judged = new LinkedHashMap<>();
    quantities().stream().filter(kept).forEach(quantity -> judged.put(quantity, get(quantity)));
    Map<Quantity, Real> bounds = new EnumMap<>(errors);
    bounds.keySet().retainAll(judged.keySet());
    return new Run<>(judged, bounds, design.usedThreshold() && !previewIsUseless());
  }
}
