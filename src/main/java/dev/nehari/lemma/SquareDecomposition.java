package dev.nehari.lemma;

import dev.nehari.matrix.Matrix;
import dev.nehari.system.StateSpace;
import dev.nehari.system.Transfer;

/**
 * Lemma 7: for a square Bw and the M(z) of Lemma 6, Δ K₀ M⁻¹ = Ā(z) + C̄(z), an anticausal and a
 * strictly causal part.
 *
 * <pre>
 * Ā(z) = −H^−½ Bu' (I − z AK')⁻¹ Ē Q^−½ RT^½,   Ē = P − AK'P AT
 * C̄(z) = −H^−½ Bu' P (zI − A)⁻¹ (A − AT) Q^−½ RT^½
 * </pre>
 */
public final class SquareDecomposition {
  private final Regulator lqr;
  private final DualFactor dual;

  private SquareDecomposition(Regulator lqr, DualFactor dual) {
    this.lqr = lqr;
    this.dual = dual;
  }

  /** The decomposition. Refuses a Bw that is not square. */
  public static SquareDecomposition of(Regulator lqr, DualFactor dual) {
    SquareCostFactor.requireSquare(lqr.model());
    return new SquareDecomposition(lqr, dual);
  }

  /** Ē = P − AK'P AT. */
  public Matrix e() {
    return lqr.p().minus(lqr.closedLoop().transpose().times(lqr.p()).times(dual.closedLoop()));
  }

  /** The stable system whose adjoint is Ā(z). */
  public StateSpace mirrored() {
    return Decomposition.mirrored(lqr, e().times(dual.colouring()));
  }

  /** Ā(z). */
  public Transfer anticausal() {
    return mirrored().adjoint();
  }

  /** C̄(z). Its poles are those of the plant. */
  public StateSpace causal() {
    Matrix a = lqr.model().a();
    return new StateSpace(
        a,
        a.minus(dual.closedLoop()).times(dual.colouring()),
        lqr.output().times(lqr.p()).negate());
  }
}
