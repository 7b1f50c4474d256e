package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.equation.Riccati;
import dev.nehari.equation.RiccatiSolution;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.Map;
import java.util.Optional;

/**
 * The central H∞ controller at a level γ². X ≻ 0 is the stabilising solution of the Riccati
 * equation of the game with the inputs [Bu Bw] and the weight diag(R, −γ²I).
 *
 * <pre>
 * strictly causal:   γ²I ≻ Bw'X Bw,   Y = X + X Bw (γ²I − Bw'X Bw)⁻¹Bw'X,   u = −(R + Bu'Y Bu)⁻¹Bu'Y A x
 * causal:            γ²I ≻ Bw'X (I + Bu R⁻¹Bu'X)⁻¹Bw,                      u = −(R + Bu'X Bu)⁻¹Bu'X (A x + Bw w)
 * </pre>
 */
@Internal
public final class HinfControl {
  private HinfControl() {}

  /**
   * A controller whose squared peak norm is below the level, if there is one. Its value is the
   * level.
   */
  public static Optional<Design> at(Model model, Real level, Causality causality) {
    Matrix bound = Matrix.identity(model.bw().columns(), model.precision()).times(level);
    return Riccati.solveGame(
            model.a(),
            model.bu().beside(model.bw()),
            model.q(),
            model.r().directSum(bound.negate()))
        .map(RiccatiSolution::x)
        .filter(Matrix::isDefinite)
        .flatMap(
            x ->
                controller(model, x, bound, causality)
                    .map(
                        controller ->
                            new Design(
                                new Optimum(level, controller), Map.of("X", x), Optional.empty())));
  }

  private static Optional<Controller> controller(
      Model model, Matrix x, Matrix bound, Causality causality) {
    Matrix pushed = x.times(model.bw());
    Matrix margin = bound.minus(x.congruence(model.bw()));
    if (causality == Causality.CAUSAL) {
      Matrix steering = steering(model, x);
      Matrix d = steering.times(model.bw()).negate();
      return Optional.of(new Controller(steering.times(model.a()), StateSpace.constant(d)))
          .filter(
              unused ->
                  margin
                      .minus(pushed.transpose().timesSymmetric(model.bu().times(d)))
                      .isDefinite());
    }
    if (!margin.isDefinite()) {
      return Optional.empty();
    }
    Matrix y = x.plus(pushed.timesSymmetric(margin.solve(pushed.transpose())));
    return Optional.of(
        new Controller(
            steering(model, y).times(model.a()),
            StateSpace.constant(
                Matrix.zeros(model.bu().columns(), model.bw().columns(), model.precision()))));
  }

  private static Matrix steering(Model model, Matrix weight) {
    return model
        .r()
        .plus(weight.congruence(model.bu()))
        .solve(model.bu().transpose().times(weight));
  }
}
