package dev.nehari.lemma;

import dev.nehari.base.Internal;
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
    Regulator lqr = factor.cost().lqr();
    Matrix pushed = lqr.p().times(lqr.model().bw());
    Matrix u =
        Sylvester.solve(
            lqr.powers().transpose(), factor.solution().powers(), pushed.times(factor.gain()));
    return new AnticausalPart(
        u, pushed.minus(lqr.closedLoop().transpose().times(u.times(factor.cost().b()))));
  }
}
