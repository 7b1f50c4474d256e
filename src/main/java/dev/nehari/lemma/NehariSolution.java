package dev.nehari.lemma;

import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Lyapunov;
import dev.nehari.equation.Powers;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.system.StateSpace;
import java.util.function.Supplier;

/**
 * A solved Nehari problem: the nearest causal, stable system to an anticausal one, in the peak
 * norm. Lemmas 5 and 8 are two instances.
 */
public final class NehariSolution {
  private final NehariGains gains;
  private final Supplier<StateSpace> approximant;

  private NehariSolution(NehariGains gains, Supplier<StateSpace> approximant) {
    this.gains = gains;
    this.approximant = approximant;
  }

  /**
   * Minimises ‖L − G*‖ over causal, stable L, for any stable realisation of G, minimal or not.
   *
   * @throws UndecidedException if G is not seen to be stable
   */
  public static NehariSolution nearestToAdjoint(StateSpace g) {
    Powers powers = Powers.of(g.a());
    Precision precision = g.a().precision();
    Matrix z = Lyapunov.solve(powers, g.b().timesSymmetric(g.b().transpose()));
    Matrix identity = Matrix.identity(g.c().rows(), precision);
    Real scale = z.map(Real::abs).congruence(g.c().transpose().map(Real::abs)).maxAbs();
    NehariGains gains = NehariGains.of(powers, z, g.c().transpose(), identity, scale);
    return new NehariSolution(
        gains,
        () -> {
          StateSpace moving = gains.system(g.b().transpose(), identity).advanced();
          return new StateSpace(
              moving.a(), moving.b(), moving.c(), moving.d().plus(g.d().transpose()));
        });
  }

  /**
   * Lemma 5: the strictly causal K'(z) nearest to the A(z) of Lemma 4, at the squared distance
   * λmax(Z₁Π).
   *
   * <pre>K'(z) = −H^−½ Bu' Π (zI − Fγ)⁻¹ Kγ RM^−½</pre>
   */
  public static NehariSolution ofDecomposition(
      Regulator lqr, Matrix z1, CostFactor cost, Decomposition parts) {
    NehariGains gains =
        NehariGains.of(lqr.powers(), z1, parts.e(), cost.rm().inverse().symmetrised(), Real.ONE);
    return new NehariSolution(gains, () -> gains.system(lqr.output().negate(), cost.inverseRoot()));
  }

  /**
   * Lemma 8: the same for a square Bw and the Ā(z) of Lemma 7.
   *
   * <pre>K̄'(z) = −H^−½ Bu' Π̄ (zI − F̄γ)⁻¹ K̄γ Q^−½ RT^½</pre>
   */
  public static NehariSolution ofSquareDecomposition(
      Regulator lqr, Matrix z1, DualFactor dual, SquareDecomposition parts) {
    NehariGains gains = NehariGains.of(lqr.powers(), z1, parts.e(), dual.wInverse(), Real.ONE);
    return new NehariSolution(gains, () -> gains.system(lqr.output().negate(), dual.colouring()));
  }

  /** Π, λ, Kγ and Fγ. */
  public NehariGains gains() {
    return gains;
  }

  /** The nearest system. */
  public StateSpace approximant() {
    return approximant.get();
  }
}
