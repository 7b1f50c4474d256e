package dev.nehari.matrix;

import java.util.Optional;

/**
 * Solves a large system with few right sides by its inverse in doubles, and corrects that until
 * each entry's residual is no more than rounding leaves. No step is cubic at the working precision.
 * A system that doubles cannot follow is declined.
 */
final class ThinSolve {
  /** About the bits that each of the two steps of a correction gains. */
  private static final int GAIN = 40;

  private static final int LEAST_GAIN = 12;
  private static final int GUARD = 16;

  private ThinSolve() {}

  static Optional<Matrix> of(Matrix a, Matrix b) {
    Precision precision = a.precision();
    if (a.isZero() || b.isZero() || 3L * b.columns() * (precision.bits() / GAIN + 2) > a.rows()) {
      return Optional.empty();
    }
    long scale = a.magnitude();
    RoughPair rough = RoughPair.of(a, scale);
    return rough
        .head()
        .trustedInverse()
        .flatMap(inverse -> refine(a.at(precision.plus(2 * GUARD)), b, rough, inverse))
        .map(x -> x.at(precision));
  }

  private static Optional<Matrix> refine(Matrix a, Matrix b, RoughPair rough, Rough inverse) {
    long scale = a.magnitude();
    long unit = b.magnitude();
    int goal = a.precision().bits() - GUARD;
    Rough sizes = rough.head().map(Math::abs);
    Matrix x = Matrix.zeros(b.rows(), b.columns(), a.precision());
    Matrix residual = b;
    for (long size = unit; size > unit - 2L * goal; ) {
      Matrix step =
          RoughPair.of(residual, size)
              .solvedBy(rough::times, inverse::times)
              .at(a.precision(), size - scale);
      x = x.plus(step);
      residual = residual.minus(a.times(step));
      if (sizes.times(Rough.of(x, unit - scale).map(Math::abs)).bounds(residual, unit - goal)) {
        return Optional.of(x);
      }
      if (residual.isZero() || residual.magnitude() > size - LEAST_GAIN) {
        break;
      }
      size = residual.magnitude();
    }
    return Optional.empty();
  }
}
