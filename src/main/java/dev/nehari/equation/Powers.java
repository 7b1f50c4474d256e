package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.matrix.Rough;
import dev.nehari.matrix.RoughPair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix with its repeated squares A, A², A⁴, …, each computed once and shared by every
 * equation in that matrix or its transpose.
 */
@Internal
public final class Powers {
  /** Entries below 2^−RANGE are dropped, and one above 2^RANGE means divergence. */
  private static final long RANGE = 1 << 24;

  /** Doubles follow a power for this many squarings. */
  static final int ROUGH_SQUARINGS = 44;

  private final Matrix matrix;
  private final List<Matrix> squares;
  private final @Nullable Powers mirror;
  private @Nullable List<Rough> rough;
  private @Nullable RoughPair pair;

  private Powers(Matrix matrix, @Nullable Powers mirror) {
    this.matrix = matrix;
    this.mirror = mirror;
    squares = new ArrayList<>(List.of(matrix));
  }

  /** The powers of this matrix. */
  public static Powers of(Matrix a) {
    Shapes.require("A", a, a.rows(), a.rows());
    return new Powers(a, null);
  }

  /** The matrix itself. */
  public Matrix matrix() {
    return matrix;
  }

  public Powers transpose() {
    return mirror != null ? mirror : new Powers(matrix.transpose(), this);
  }

  /** Whether the powers die out within the steps that the precision can follow. */
  public boolean isStable() {
    if (matrix.rows() >= Refinement.SMALLEST && isPlainlyStable()) {
      return true;
    }
    Precision precision = matrix().precision();
    SlowModes shortcut = new SlowModes();
    for (int k = 0; canFollow(k, precision); k++) {
      long size = logNorm(square(k));
      int margin = precision.bits() / 2 - k;
      if (size < 0
          || shortcut
              .in(square(k), k)
              .filter(slow -> SlowModes.isStable(slow.right().times(slow.left()), margin))
              .isPresent()) {
        return true;
      }
      if (size > RANGE / 2 || isSwamped(square(k))) {
        break;
      }
    }
    return false;
  }

  /**
   * Whether the terms of the square's trace are so large that their rounding outweighs 1. Later
   * powers could then die out, or not, by chance. No scaling of the states changes those terms.
   */
  private static boolean isSwamped(Matrix power) {
    for (int i = 0; i < power.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        if (power.get(i, j).magnitude() + power.get(j, i).magnitude() > power.precision().bits()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Rounding to doubles moves an eigenvalue by about 2^−53 times the square of the powers' peak,
   * and k squarings resolve 2^−k.
   */
  private boolean isPlainlyStable() {
    double peak =
        Math.max(1, rough().stream().mapToDouble(Rough::maxAbs).max().orElse(Double.MAX_VALUE));
    return rough().size() + 2 * Math.getExponent(peak) <= ROUGH_SQUARINGS;
  }

  /** The squares in doubles, up to the last that matters there, or none if they do not die out. */
  synchronized List<Rough> rough() {
    if (rough == null) {
      rough =
          mirror != null ? mirror.rough().stream().map(Rough::transpose).toList() : roughSquares();
    }
    return rough;
  }

  private List<Rough> roughSquares() {
    List<Rough> found = new ArrayList<>();
    for (Rough power = Rough.of(matrix, 0);
        found.size() <= ROUGH_SQUARINGS && power.maxAbs() < 0x1p100; ) {
      found.add(power);
      power = power.times(power);
      if (power.maxAbs() < 0x1p-56) {
        return found;
      }
    }
    return List.of();
  }

  /** The matrix in pairs of doubles. */
  synchronized RoughPair pair() {
    if (pair == null) {
      pair = mirror != null ? mirror.pair().transpose() : RoughPair.of(matrix, 0);
    }
    return pair;
  }

  /** A^(2^k). */
  synchronized Matrix square(int k) {
    while (squares.size() <= k) {
      Matrix last = squares.get(squares.size() - 1);
      squares.add(
          mirror != null ? mirror.square(squares.size()).transpose() : inRange(last.times(last)));
    }
    return squares.get(k);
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
