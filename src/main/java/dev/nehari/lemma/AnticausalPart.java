package dev.nehari.lemma;

import dev.nehari.base.Internal;
import dev.nehari.equation.Powers;
import dev.nehari.equation.Sylvester;
import dev.nehari.matrix.Matrix;

/**
 * Lemma 4 for any semidefinite cost. The clairvoyant input is u = −Klqr x + r₀. In terms of the
 * output v and the state ξ₁ of {@link SpectralFactor#innovation}, r₀ has a strictly causal part and
 * an anticausal one.
 *
 * <pre>
 * r₀ = Λ U ξ₁ − Λ (I − z AK')⁻¹ E v
 * U = AK'U (AK − b KM) + P Bw KM,   E = P Bw − AK'U b
 * </pre>
 *
 * @param u U
 * @param e E
 */
@Internal
public record AnticausalPart(Matrix u, Matrix e) {
  /** Solves the Sylvester equation. */
  public static AnticausalPart of(SpectralFactor factor) {
    return of(factor.cost().lqr(), factor.solution().powers(), factor.gain(), factor.cost().b());
  }

  /** The same for any factor of the clairvoyant cost, from the loop of its inverse, KM and b. */
  static AnticausalPart of(Regulator lqr, Powers loop, Matrix km, Matrix b) {
    Matrix pushed = lqr.p().times(lqr.model().bw());
    Matrix u = Sylvester.solve(lqr.powers().transpose(), loop, pushed.times(km));
    return new AnticausalPart(u, pushed.minus(lqr.closedLoop().transpose().times(u.times(b))));
  }
}
