package dev.nehari.solver;

import dev.nehari.ball.Ball;
import dev.nehari.base.UndecidedException;
import dev.nehari.certify.Certifier;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.quantity.Quantity;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Plant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Has a design certified. */
final class Proof {
  private Proof() {}

  /** H∞ and weighted regret have no certificate. */
  static boolean covers(Plant plant, Objective objective) {
    return objective != Objective.HINF
        && plant.weights().isEmpty()
        && Hypotheses.isPapersProblem(plant);
  }

  /**
   * A proved bound on the error of each of the values that the certificate reaches.
   *
   * @throws UndecidedException if the precision is too low for a proof
   */
  static Map<Quantity, Real> errors(
      Designer designer, Objective objective, Design design, Precision precision) {
    if (!covers(designer.plant(), objective)) {
      return Map.of();
    }
    Map<String, Matrix> values = new HashMap<>();
    design.quantities().forEach((quantity, matrix) -> values.put(quantity.id(), matrix));
    Map<String, Matrix> candidates = new HashMap<>(values);
    if (design.usedThreshold()) {
      candidates.remove("Kgamma");
    }
    Certifier certifier =
        new Certifier(
            designer.enclose(objective, precision),
            candidates,
            designer.causality() == Causality.CAUSAL);
    Map<String, Ball> balls =
        objective == Objective.RATIO
            ? certifier.ratio(Ball.of(designer.reduction().mixing(), precision))
            : objective == Objective.REGRET ? certifier.regret() : certifier.h2();
    Map<Quantity, Real> errors = new EnumMap<>(Quantity.class);
    balls.forEach(
        (name, ball) ->
            errors.put(
                Quantity.named(name).orElseThrow(),
                ball.minus(Ball.of(Objects.requireNonNull(values.get(name), name))).norm()));
    return errors;
  }
}
