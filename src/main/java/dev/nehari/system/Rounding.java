package dev.nehari.system;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.util.Optional;

/** Mends a weight that the rounding of doubles has spoiled, and no other. */
final class Rounding {
  /** How far an entry may be off, beside the geometric mean of its two diagonal ones: 2⁻⁴⁶. */
  private static final Rational TOLERANCE = Rational.of(1, 1L << 46);

  private Rounding() {}

  /** (X + X')/2, for an X that is not symmetric and nearly so. */
  static Optional<ExactMatrix> symmetrised(ExactMatrix matrix) {
    ExactMatrix mirror = matrix.transpose();
    return !matrix.equals(mirror) && isNear(matrix, mirror)
        ? Optional.of(matrix.plus(mirror).times(Rational.of(1, 2)))
        : Optional.empty();
  }

  private static boolean isNear(ExactMatrix matrix, ExactMatrix other) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        Rational gap = matrix.get(i, j).minus(other.get(i, j)).over(TOLERANCE);
        if (gap.times(gap).compareTo(matrix.get(i, i).times(matrix.get(j, j))) > 0) {
          return false;
        }
      }
    }
    return true;
  }
}
