package dev.nehari.matrix;

import dev.nehari.base.Internal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The largest eigenvalue of a positive semidefinite matrix, at the cost of a few products. */
@Internal
public final class LargestEigenvalue {
  private static final int SMALL = 4;
  private static final int LARGE = 8;
  private static final int GAP_BITS = 16;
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
    Optional<Real> simple = symmetric.rows() >= LARGE ? byRefinement(symmetric) : Optional.empty();
    return simple.orElseGet(() -> bySquaring(symmetric));
  }

  /**
   * Where doubles show one eigenvalue clearly on top, corrects its vector in doubles. The Rayleigh
   * quotient then has twice the bits of the vector, less those of the gap.
   */
  static Optional<Real> byRefinement(Matrix symmetric) {
    long scale = symmetric.magnitude();
    Rough rough = Rough.of(symmetric, scale);
    Rough power = rough;
    for (int step = 0; step < GAP_BITS; step++) {
      Rough square = power.times(power);
      double trace = square.trace();
      power = square.map(entry -> entry / trace);
    }
    Rough projector = power;
    if (!(projector.times(projector).trace() > 1 - 0x1p-40)) {
      return Optional.empty();
    }
    double top = rough.times(projector).trace();
    Rough resolvent =
        rough
            .map(entry -> -entry / top)
            .plus(projector)
            .plusIdentity()
            .inverse()
            .map(entry -> entry / top);
    int n = symmetric.rows();
    int pivot =
        IntStream.range(0, n)
            .boxed()
            .max(Comparator.comparingDouble(i -> projector.get(i, i)))
            .orElseThrow();
    Precision work = symmetric.precision().plus(GUARD);
    Matrix v = Matrix.of(n, 1, work, (i, j) -> Real.of(projector.get(i, pivot)));
    for (long last = Long.MAX_VALUE; ; ) {
      Matrix image = symmetric.times(v);
      Real quotient = v.dot(image).over(v.dot(v), work);
      Matrix residual = image.minus(v.times(quotient));
      long size = residual.magnitude();
      if (size < image.magnitude() - work.bits() / 2 - GAP_BITS) {
        return Optional.of(quotient.round(symmetric.precision()));
      }
      if (size >= last) {
        return Optional.empty();
      }
      last = size;
      v = v.plus(resolvent.times(Rough.of(residual, size)).at(work, size - scale));
    }
  }

  private static Real bySquaring(Matrix symmetric) {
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
