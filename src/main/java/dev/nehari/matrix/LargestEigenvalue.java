package dev.nehari.matrix;

import dev.nehari.base.Internal;

/** The largest eigenvalue of a positive semidefinite matrix, at the cost of a few products. */
@Internal
public final class LargestEigenvalue {
  private static final int SMALL = 4;
  private static final int MAX_SQUARINGS = 40;
  private static final int GUARD = 24;

  private LargestEigenvalue() {}

  /**
   * Squares the matrix until it is a multiple of the projector on its top eigenspace. A cluster too
   * tight for that is left to Jacobi's method.
   */
  public static Real of(Matrix symmetric) {
    if (symmetric.isZero()) {
      return Real.ZERO;
    }
    Precision work = symmetric.precision().plus(GUARD);
    int bits = symmetric.precision().bits();
    Matrix power = symmetric.at(work);
    Real previous = Real.ZERO;
    for (int step = 0; step < MAX_SQUARINGS && symmetric.rows() > SMALL; step++) {
      Matrix square = power.timesSymmetric(power);
      long size = square.magnitude();
      power =
          square.map(
              entry ->
                  entry.magnitude() < size - 2L * work.bits() ? Real.ZERO : entry.scaled(-size));
      Real quotient = symmetric.dot(power).over(power.trace(), work);
      if (quotient.signum() > 0
          && quotient.minus(previous, work).magnitude() < quotient.magnitude() - bits / 2
          && symmetric.times(power).minus(power.times(quotient)).magnitude()
              < quotient.magnitude() - bits) {
        return quotient.round(symmetric.precision());
      }
      previous = quotient;
    }
    return Jacobi.eigenvalues(symmetric).get(symmetric.rows() - 1).max(Real.ZERO);
  }
}
