package dev.nehari.matrix;

import dev.nehari.base.Internal;

/** Arithmetic on short non-negative numbers that never rounds down. */
@Internal
public final class Bounds {
  private static final Precision SHORT = new Precision(32);

  /** 1 + 2^−28, which outweighs two roundings to 32 bits. */
  private static final Real SLACK = Real.of((1L << 28) + 1).scaled(-28);

  private Bounds() {}

  /** At least x + y. */
  public static Real sum(Real x, Real y) {
    return raise(x.plus(y, SHORT));
  }

  /** At least x·y. */
  public static Real product(Real x, Real y) {
    return raise(x.times(y, SHORT));
  }

  /** At least the Frobenius norm, and so at least the spectral norm. */
  public static Real norm(Matrix matrix) {
    if (matrix.isZero()) {
      return Real.ZERO;
    }
    // Each entry is at most (|⌊entry / 2^place⌋| + 1)·2^place, and those integers are below 2^20.
    long place = matrix.magnitude() - 19;
    long squares = 0;
    for (Real entry : matrix.entries) {
      long size = entry.isZero() ? 0 : Math.abs(entry.floorAt(place).longValueExact()) + 1;
      squares = Math.addExact(squares, size * size);
    }
    return Real.of((long) Math.sqrt((double) squares) + 2).scaled(place);
  }

  private static Real raise(Real rounded) {
    return rounded.times(SLACK, SHORT);
  }
}
