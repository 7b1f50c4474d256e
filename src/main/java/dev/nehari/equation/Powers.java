package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * A square matrix with its repeated squares A, A², A⁴, …, each computed once and shared by every
 * equation in that matrix or its transpose.
 */
@Internal
public final class Powers {
  /** Entries below 2^−RANGE are dropped, and one above 2^RANGE means divergence. */
  private static final long RANGE = 1 << 24;

  private final List<Matrix> squares;
  private final boolean transposed;

  private Powers(List<Matrix> squares, boolean transposed) {
    this.squares = squares;
    this.transposed = transposed;
  }

  /** The powers of this matrix. */
  public static Powers of(Matrix a) {
    Shapes.require("A", a, a.rows(), a.rows());
    return new Powers(new ArrayList<>(List.of(a)), false);
  }

  /** The matrix itself. */
  public Matrix matrix() {
    return square(0);
  }

  public Powers transpose() {
    return new Powers(squares, !transposed);
  }

  /** Whether the powers die out within the steps that the precision can follow. */
  public boolean isStable() {
    Precision precision = matrix().precision();
    for (int k = 0; canFollow(k, precision); k++) {
      long size = logNorm(square(k));
      if (size < 0) {
        return true;
      }
      if (size > RANGE / 2) {
        break;
      }
    }
    return false;
  }

  /** A^(2^k). */
  Matrix square(int k) {
    synchronized (squares) {
      while (squares.size() <= k) {
        Matrix last = squares.get(squares.size() - 1);
        squares.add(inRange(last.times(last)));
      }
      return transposed ? squares.get(k).transpose() : squares.get(k);
    }
  }

  /**
   * After k squarings rounding has moved an eigenvalue's power by about 2^(k−p), and a double root
   * on the circle by the square root of that. So beyond p/2 steps, decay could be rounding's own
   * doing.
   */
  static boolean canFollow(int squarings, Precision precision) {
    return squarings <= Math.max(16, precision.bits() / 2);
  }

  /** Whether a factor of the norm 2^logNorm, once squared, is below the last place. */
  static boolean hasDied(long logNorm, Precision precision) {
    return logNorm < -precision.bits() / 2;
  }

  /**
   * A double root on the circle only halves a power at each step, which must not pass for
   * convergence.
   */
  static boolean fallsFast(Matrix power, Matrix next) {
    return next.isZero() || next.magnitude() < power.magnitude() - 4;
  }

  /** An upper bound on log₂ of the norm. */
  static long logNorm(Matrix matrix) {
    return matrix.magnitude() + 32 - Integer.numberOfLeadingZeros(matrix.rows());
  }

  /** Keeps exponents bounded while a slow mode is waited for. */
  static Matrix inRange(Matrix power) {
    if (power.magnitude() > RANGE) {
      throw new UndecidedException("the iteration diverges: a mode lies outside the unit circle");
    }
    return power.map(entry -> entry.magnitude() < -RANGE ? Real.ZERO : entry);
  }

  /**
   * Whether a quadratically convergent sum is finished: each entry's last step was in the lower
   * half of its own digits. A test on the norm alone would cut off the small entries of a graded
   * solution.
   */
  static boolean isSettled(Matrix sum, Matrix step) {
    for (int i = 0; i < sum.rows(); i++) {
      for (int j = 0; j < sum.columns(); j++) {
        Real change = step.get(i, j);
        if (!change.isZero()
            && change.magnitude() > sum.get(i, j).magnitude() - sum.precision().bits() / 2) {
          return false;
        }
      }
    }
    return true;
  }
}
