package dev.nehari.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The square root of a large definite matrix: found in doubles, and corrected by X D + D X = A − X²
 * until each entry's residual is no more than rounding leaves. A matrix that doubles cannot follow
 * is declined.
 */
final class DefiniteRoot {
  private static final int LARGE = 8;
  private static final int GUARD = 16;
  private static final int LEAST_GAIN = 8;
  private static final int STEPS = 32;

  /**
   * With V = (X + σI)⁻¹ and C = (X − σI)V, the correction solves D = C D C + 2σ V·residual·V. These
   * are the repeated squares of C, which die out just when X is definite.
   */
  private final List<Rough> squares = new ArrayList<>();

  private final Rough damping;
  private final double shift;

  private DefiniteRoot(Rough root, Rough inverse) {
    shift = Math.sqrt(root.maxAbs() / inverse.maxAbs());
    Rough scaled = root.map(entry -> entry / shift).plusIdentity().inverse();
    damping = scaled.map(entry -> entry / shift);
    Rough power = scaled.map(entry -> -2 * entry).plusIdentity();
    while (squares.size() < STEPS && !(power.maxAbs() < 0x1p-30)) {
      squares.add(power);
      power = power.times(power);
    }
  }

  static Optional<Matrix> of(Matrix a) {
    int n = a.rows();
    // Jacobi's method has nothing to do on a diagonal matrix.
    if (n < LARGE || DiagonalBlocks.of(n, (i, j) -> !a.get(i, j).isZero()).size() == n) {
      return Optional.empty();
    }
    long half = a.magnitude() / 2;
    // The iteration of Denman and Beavers takes (A, I) to the root and its inverse.
    Rough root = Rough.of(a, 2 * half);
    Rough inverse = root.map(entry -> 0).plusIdentity();
    for (int step = 0; step < STEPS; step++) {
      double defect = root.times(inverse).map(entry -> -entry).plusIdentity().maxAbs();
      Rough next = root.plus(inverse.inverse()).map(entry -> entry / 2).symmetrised();
      inverse = inverse.plus(root.inverse()).map(entry -> entry / 2).symmetrised();
      root = next;
      if (defect < 0x1p-26) {
        DefiniteRoot work = new DefiniteRoot(root, inverse);
        return work.squares.size() < STEPS ? work.refine(a, root, half) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Optional<Matrix> refine(Matrix a, Rough root, long half) {
    int bits = a.precision().bits();
    Precision work = a.precision().plus(2 * GUARD);
    Rough sizes = root.map(Math::abs).times(root.map(Math::abs));
    Matrix x = root.at(work, half);
    for (long last = 2 * half + LEAST_GAIN; ; ) {
      Matrix residual = a.minus(x.timesSymmetric(x));
      if (sizes.bounds(residual, 2 * half - bits - GUARD)) {
        return Optional.of(x.at(a.precision()));
      }
      long size = residual.magnitude();
      if (size > last - LEAST_GAIN || size < 2 * half - 2L * work.bits()) {
        return Optional.empty();
      }
      last = size;
      Rough step =
          damping.times(Rough.of(residual, size)).times(damping).map(entry -> 2 * shift * entry);
      for (Rough power : squares) {
        step = step.plus(power.times(step).times(power));
      }
      x = x.plus(step.symmetrised().at(work, size - half));
    }
  }
}
