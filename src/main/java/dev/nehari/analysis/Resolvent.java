package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.StateSpace;
import dev.nehari.system.Transfer;

/**
 * Evaluates systems in series one after another. Their joint A is block triangular, and three
 * blocks cost a ninth of what the whole would.
 */
@Internal
public final class Resolvent {
  private static final int SMALLEST_BLOCK = 4;

  private Resolvent() {}

  /** The system's transfer function. */
  public static Transfer of(StateSpace system) {
    return z ->
        solve(z, system.a(), ComplexMatrix.of(system.b())).after(system.c()).plus(system.d());
  }

  private static ComplexMatrix solve(Complex z, Matrix a, ComplexMatrix b) {
    int n = a.rows();
    int k = firstBlock(a);
    if (k == n) {
      return ComplexMatrix.of(Matrix.identity(n, a.precision())).times(z).plus(a.negate()).solve(b);
    }
    ComplexMatrix first = solve(z, a.block(0, 0, k, k), rows(b, 0, k));
    return first.above(
        solve(
            z,
            a.block(k, k, n - k, n - k),
            rows(b, k, n - k).plus(first.after(a.block(k, 0, n - k, k)))));
  }

  /** How many leading states depend on none of the others. */
  private static int firstBlock(Matrix a) {
    int size = Math.min(a.rows(), SMALLEST_BLOCK);
    for (int i = 0; i < size; i++) {
      for (int j = size; j < a.rows(); j++) {
        size = a.get(i, j).isZero() ? size : j + 1;
      }
    }
    return size;
  }

  private static ComplexMatrix rows(ComplexMatrix b, int from, int count) {
    return new ComplexMatrix(
        b.re().block(from, 0, count, b.columns()), b.im().block(from, 0, count, b.columns()));
  }
}
