package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import java.util.Optional;

/**
 * The discrete Sylvester equation. Neither side is transposed.
 *
 * <pre>X = A X B + C</pre>
 */
public final class Sylvester {
  private Sylvester() {}

  /**
   * The sum Σ Aᵏ C Bᵏ, by squaring. A and B may be singular.
   *
   * @throws UndecidedException if the powers of A and B are not seen to die out at this precision
   */
  public static Matrix solve(Matrix a, Matrix b, Matrix c) {
    return solve(Powers.of(a), Powers.of(b), c);
  }

  /** The same, on powers that other equations share. */
  @Internal
  public static Matrix solve(Powers a, Powers b, Matrix c) {
    Shapes.require("C", c, a.matrix().rows(), b.matrix().rows());
    return sum(a, b, c, false);
  }

  static Matrix sum(Powers a, Powers b, Matrix c, boolean symmetric) {
    Optional<Matrix> refined =
        Math.min(c.rows(), c.columns()) >= Refinement.SMALLEST
            ? Refinement.linear(a, b, c, symmetric)
            : Optional.empty();
    return refined.orElseGet(() -> bySquaring(a, b, c, symmetric));
  }

  static Matrix bySquaring(Powers a, Powers b, Matrix c, boolean symmetric) {
    Matrix x = c;
    for (int k = 0; Powers.canFollow(k, x.precision()); k++) {
      Matrix left = a.square(k);
      Matrix right = b.square(k);
      Matrix step = symmetric ? left.timesSymmetric(x.times(right)) : left.times(x.times(right));
      x = x.plus(step);
      if (Powers.hasDied(Powers.logNorm(left) + Powers.logNorm(right), x.precision())
          && Powers.isSettled(x, step)) {
        return x;
      }
    }
    throw new UndecidedException(
        "a Lyapunov or Sylvester sum does not converge: a mode lies on the unit circle, or too near"
            + " it for the working precision");
  }
}
