package dev.nehari.lemma;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;

/**
 * The clairvoyant cost O(z) for any semidefinite cost, from the regulator alone. It stands in for
 * Lemma 2, which needs Q⁻¹.
 *
 * <pre>
 * O(z) = Bw'P b + c (zI − AK)⁻¹ b + (c (zI − AK)⁻¹ b)*,   b = Bw − Z₁P Bw,   c = Bw'P AK
 * </pre>
 *
 * @param lqr Lemma 1
 * @param z1 Z₁
 * @param b b
 * @param c c
 * @param mean Bw'P b, which is the mean of O(z) over the circle
 */
@Internal
public record ClairvoyantCost(Regulator lqr, Matrix z1, Matrix b, Matrix c, Matrix mean) {
  /** Solves for Z₁, and forms the rest. */
  public static ClairvoyantCost of(Regulator lqr) {
    Matrix z1 = lqr.z1();
    Matrix bw = lqr.model().bw();
    Matrix pushed = lqr.p().times(bw);
    Matrix b = bw.minus(z1.times(pushed));
    return new ClairvoyantCost(
        lqr,
        z1,
        b,
        pushed.transpose().times(lqr.closedLoop()),
        pushed.transpose().timesSymmetric(b));
  }

  /** O(z) at a point of the unit circle. Its error is relative to Bw'P Bw, and not to itself. */
  public ComplexMatrix at(Complex z) {
    ComplexMatrix past = ComplexMatrix.resolvent(z, lqr.closedLoop(), b).after(c);
    return past.plus(past.adjoint()).plus(mean);
  }
}
