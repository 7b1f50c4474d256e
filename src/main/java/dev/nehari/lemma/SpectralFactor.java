package dev.nehari.lemma;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Riccati;
import dev.nehari.equation.RiccatiSolution;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.StateSpace;

/**
 * Lemma 3 for any semidefinite cost: the stable and stably invertible M(z) with M*M = O(z) + εI,
 * which must be definite on the unit circle.
 *
 * <pre>
 * Y = AK'Y AK − KM' RM KM,   RM = Bw'P b + εI + b'Y b,   KM = RM⁻¹(b'Y AK + c)
 * M(z) = RM^½ (I + KM (zI − AK)⁻¹ b)
 * </pre>
 *
 * @param cost O(z)
 * @param solution Y, with RM, KM and AK − b KM
 */
@Internal
public record SpectralFactor(ClairvoyantCost cost, RiccatiSolution solution) {
  /** Solves the Riccati equation. */
  public static SpectralFactor of(ClairvoyantCost cost, Real epsilon) {
    Matrix loop = cost.lqr().closedLoop();
    Matrix shift = Matrix.identity(cost.mean().rows(), loop.precision()).times(epsilon);
    RiccatiSolution solution =
        Riccati.solve(
            loop,
            cost.b(),
            Matrix.zeros(loop.rows(), loop.rows(), loop.precision()),
            cost.mean().plus(shift),
            cost.c().transpose());
    if (!solution.inputWeight().isDefinite()) {
      throw new UndecidedException("RM is not seen to be positive definite");
    }
    return new SpectralFactor(cost, solution);
  }

  public Matrix y() {
    return solution.x();
  }

  public Matrix rm() {
    return solution.inputWeight();
  }

  /** KM. */
  public Matrix gain() {
    return solution.gain();
  }

  /**
   * The residual of the equation of Y. It changes M*M by b'Ω*·residual·Ω b, with Ω = (zI − AK)⁻¹.
   */
  public Matrix residual() {
    return y().congruence(cost.lqr().closedLoop()).minus(rm().congruence(gain())).minus(y());
  }

  /** RM^−½ M(z): the filter from w to v, whose state is ξ₁. */
  public StateSpace innovation() {
    return new StateSpace(
        cost.lqr().closedLoop(), cost.b(), gain(), Matrix.identity(rm().rows(), rm().precision()));
  }

  /** M(z). */
  public StateSpace factor() {
    return StateSpace.constant(rm().sqrt()).after(innovation());
  }
}
