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

  /** The eigenvalue, to about the precision of the matrix. */
  public static Real of(Matrix symmetric) {
    return of(symmetric, 1);
  }

  /**
   * The same where each eigenvalue is known to come this many times, as twice in the real form of a
   * Hermitian matrix.
   */
  static Real of(Matrix symmetric, int copies) {
    if (symmetric.isZero()) {
      return Real.ZERO;
    }
    Optional<Real> simple =
        symmetric.rows() >= LARGE ? byRefinement(symmetric, copies) : Optional.empty();
    return simple.orElseGet(() -> bySquaring(symmetric));
  }

  /**
   * Where doubles show one eigenvalue clearly on top, corrects its vector in doubles. The Rayleigh
   * quotient then has twice the bits of the vector, less those of the gap.
   */
  static Optional<Real> byRefinement(Matrix symmetric, int copies) {
    int n = symmetric.rows();
    Precision work = symmetric.precision().plus(GUARD);
    // A shift that keeps the matrix semidefinite lets doubles see eigenvalues that differ only far
    // down.
    Real mean = symmetric.trace().over(Real.of(n), work);
    Matrix identity = Matrix.identity(n, work);
    Real floor =
        mean.minus(
                symmetric.minus(identity.times(mean)).at(new Precision(32)).frobeniusNorm(), work)
            .max(Real.ZERO);
    Matrix shifted = symmetric.minus(identity.times(floor));
    long scale = Rough.scaleOf(shifted);
    Rough rough = Rough.of(shifted, scale);
    Rough power = rough;
    for (int step = 0; step < GAP_BITS; step++) {
      Rough square = power.times(power);
      double trace = square.trace();
      power = square.map(entry -> entry / trace);
    }
    Rough projector = power.map(entry -> entry * copies);
    if (!(projector.times(projector).trace() > copies - 0x1p-40)) {
      return Optional.empty();
    }
    double top = rough.times(power).trace();
    Rough resolvent =
        rough
            .map(entry -> -entry / top)
            .plus(projector)
            .plusIdentity()
            .inverse()
            .map(entry -> entry / top);
    int pivot =
        IntStream.range(0, n)
            .boxed()
            .max(Comparator.comparingDouble(i -> projector.get(i, i)))
            .orElseThrow();
    Matrix v = Matrix.of(n, 1, work, (i, j) -> Real.of(projector.get(i, pivot)));
    for (long last = Long.MAX_VALUE; ; ) {
      Matrix image = shifted.times(v);
      Real quotient = v.dot(image).over(v.dot(v), work);
      Matrix residual = image.minus(v.times(quotient));
      long size = residual.magnitude();
      if (size < image.magnitude() - work.bits() / 2 - GAP_BITS) {
        return Optional.of(floor.plus(quotient, symmetric.precision()));
      }
      if (size >= last) {
        return Optional.empty();
      }
      last = size;
      v = v.plus(resolvent.times(Rough.of(residual, size)).at(work, size - scale));
    }
  }

  /**
   * Squares the matrix until it is a multiple of the projector on its top eigenspace. A cluster too
   * tight for that is left to Jacobi's method.
   */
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
