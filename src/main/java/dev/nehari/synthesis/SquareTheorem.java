package dev.nehari.synthesis;

import dev.nehari.lemma.DualFactor;
import dev.nehari.lemma.NehariSolution;
import dev.nehari.lemma.Regulator;
import dev.nehari.lemma.SquareDecomposition;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;

/**
 * Theorem 2: for a square Bw the ratio is 1 + λmax(Z₁Π̄), which does not depend on Bw.
 *
 * <pre>
 * ξ₁⁺ = AT ξ₁ + Bw w,   ξ₂⁺ = F̄γ ξ₂ + K̄γ (AT ξ₁ + Bw w)
 * u   = −Klqr x + Λ (P AT ξ₁ − Π̄ ξ₂)
 * </pre>
 */
public final class SquareTheorem {
  private SquareTheorem() {}

  /** The ratio and the controller, from Lemmas 1, 2, 7 and 8. Refuses a Bw that is not square. */
  public static Optimum of(Model model) {
    Regulator lqr = Regulator.of(model);
    DualFactor dual = DualFactor.of(model);
    NehariSolution nehari =
        NehariSolution.ofSquareDecomposition(
            lqr, lqr.z1(), dual, SquareDecomposition.of(lqr, dual));
    Matrix at = dual.closedLoop();
    return GeneralTheorem.assemble(
        lqr, new StateSpace(at, model.bw(), at, model.bw()), lqr.p().times(at), nehari.gains());
  }
}
