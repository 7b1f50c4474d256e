package dev.nehari.system;

import dev.nehari.base.Internal;
import dev.nehari.equation.Powers;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;

/**
 * A state feedback with a feedforward from the disturbance. It is strictly causal when D = 0.
 *
 * <pre>ξ⁺ = A ξ + B w,   u = −Kx·x + C ξ + D w</pre>
 *
 * @param kx the state feedback
 * @param feedforward A, B, C and D
 */
public record Controller(Matrix kx, StateSpace feedforward) {
  /** The same controller for a disturbance w that enters as mixing·w. */
  @Internal
  public Controller fedThrough(Matrix mixing) {
    return new Controller(kx, feedforward.after(StateSpace.constant(mixing)));
  }

  /** The same controller with Kx cut to this many states, or filled up with zeros. */
  @Internal
  public Controller onStates(int states) {
    return new Controller(
        Matrix.of(
            kx.rows(),
            states,
            kx.precision(),
            (i, j) -> j < kx.columns() ? kx.get(i, j) : Real.ZERO),
        feedforward);
  }

  /** The closed loop from w to [x; u]. */
  public StateSpace closedLoop(Model model) {
    Precision precision = model.precision();
    int n = model.states();
    int m = model.bw().columns();
    // The feedforward passes w on beside its own output, and the plant under feedback takes both.
    StateSpace both =
        new StateSpace(
            feedforward.a(),
            feedforward.b(),
            feedforward.c().above(Matrix.zeros(m, feedforward.order(), precision)),
            feedforward.d().above(Matrix.identity(m, precision)));
    Matrix direct =
        Matrix.zeros(n, kx.rows() + m, precision)
            .above(
                Matrix.identity(kx.rows(), precision)
                    .beside(Matrix.zeros(kx.rows(), m, precision)));
    return new StateSpace(
            model.a().minus(model.bu().times(kx)),
            model.bu().beside(model.bw()),
            Matrix.identity(n, precision).above(kx.negate()),
            direct)
        .after(both);
  }

  /** The closed loop from w to [x; u] at z, without forming it. */
  public ComplexMatrix response(Model model, Complex z) {
    return response(model, kx, feedforward.at(z), z);
  }

  /** The loop from w to [x; u] at z under u = −Kx·x + V w, for any V. */
  @Internal
  public static ComplexMatrix response(Model model, Matrix kx, ComplexMatrix v, Complex z) {
    ComplexMatrix shifted =
        ComplexMatrix.of(Matrix.identity(model.states(), model.precision()))
            .times(z)
            .plus(model.bu().times(kx).minus(model.a()));
    ComplexMatrix x = shifted.solve(v.after(model.bu()).plus(model.bw()));
    return x.above(v.minus(x.after(kx)));
  }

  /** Whether the controller's own states and the plant under its feedback are both stable. */
  public boolean stabilises(Model model) {
    return feedforward.isStable() && Powers.of(model.a().minus(model.bu().times(kx))).isStable();
  }
}
