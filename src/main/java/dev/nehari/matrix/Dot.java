package dev.nehari.matrix;

import java.math.BigInteger;

/** The plain dot product: exact terms, summed in fixed point and rounded once. */
final class Dot {
  private Dot() {}

  /**
   * Σₖ a[aFrom + k] · b[bFrom + k·bStep]. Before the rounding to p bits, the sum is off by less
   * than 2^−p times its largest term.
   */
  static Real of(
      Real[] a, int aFrom, Real[] b, int bFrom, int bStep, int length, Precision precision) {
    return less(Real.ZERO, a, aFrom, b, bFrom, bStep, length, precision).negate();
  }

  /** The first number less such a sum, of which it counts as a term. */
  static Real less(
      Real first,
      Real[] a,
      int aFrom,
      Real[] b,
      int bFrom,
      int bStep,
      int length,
      Precision precision) {
    long top = first.isZero() ? Long.MIN_VALUE : first.magnitude();
    long bottom = first.isZero() ? Long.MAX_VALUE : first.exponent;
    for (int k = 0; k < length; k++) {
      Real x = a[aFrom + k];
      Real y = b[bFrom + k * bStep];
      if (!x.isZero() && !y.isZero()) {
        top = Math.max(top, x.magnitude() + y.magnitude());
        bottom = Math.min(bottom, x.exponent + y.exponent);
      }
    }
    if (top == Long.MIN_VALUE) {
      return Real.ZERO;
    }
    // The largest term is at least 2^(top − 2), and each of under 2^31 terms loses at most 2^place.
    long place = Math.max(bottom, top - precision.bits() - 34);
    BigInteger sum = first.floorAt(place);
    for (int k = 0; k < length; k++) {
      Real x = a[aFrom + k];
      Real y = b[bFrom + k * bStep];
      if (x.magnitude() + y.magnitude() > place - 1) {
        sum =
            sum.subtract(
                x.significand
                    .multiply(y.significand)
                    .shiftLeft((int) (x.exponent + y.exponent - place)));
      }
    }
    return Real.rounded(sum, place, precision.bits());
  }

  /** The dot product of the first entries of two arrays. */
  static Real of(Real[] a, Real[] b, int length, Precision precision) {
    return of(a, 0, b, 0, 1, length, precision);
  }
}
