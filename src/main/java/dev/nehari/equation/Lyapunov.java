package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;

/**
 * The discrete Lyapunov equation, with the transpose <b>on the right</b>. For X = A'XA + C, pass
 * A'.
 *
 * <pre>X = A X A' + C</pre>
 */
public final class Lyapunov {
  private Lyapunov() {}

  /**
   * The exactly symmetric solution for a stable A and a symmetric C.
   *
   * @throws UndecidedException if A is not seen to be stable at this precision
   */
  public static Matrix solve(Matrix a, Matrix c) {
    return solve(Powers.of(a), c);
  }

  /** The same, on powers that other equations share. */
  @Internal
  public static Matrix solve(Powers a, Matrix c) {
    Shapes.requireSymmetric("C", c, a.matrix().rows());
    return Sylvester.sum(a, a.transpose(), c, true);
  }
}
