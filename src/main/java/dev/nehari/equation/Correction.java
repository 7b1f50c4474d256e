package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rough;
import dev.nehari.matrix.RoughPair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves D = a D b + C to a chosen number of bits, from sums over the powers of a and b in doubles.
 * One such sum is a step, and each residual between two steps has only the bits that are still to
 * be gained from it.
 */
final class Correction {
  /** The bits of a double, and a few that keep a residual's rounding below the error of a step. */
  private static final int STEP_BITS = 53 + 8;

  private final Powers a;
  private final Powers b;
  private final boolean symmetric;

  /** The factors a and b at the few precisions that the halving of the steps comes back to. */
  private final Map<Precision, Factors> rounded = new HashMap<>();

  private record Factors(Matrix left, Matrix right) {}

  /** If it is symmetric, then b is a' and each C is symmetric. */
  Correction(Powers a, Powers b, boolean symmetric) {
    this.a = a;
    this.b = b;
    this.symmetric = symmetric;
  }

  /**
   * A solution to as many bits as this many steps gain: about half of them, and the rest from the
   * residual of that. Steps go in pairs, within which the residual is {@link RoughPair}.
   *
   * @param gain the bits by which one step lowers a residual. What it lacks of a double's is the
   *     factor by which the terms of the residual exceed C.
   */
  Matrix solve(Matrix c, int steps, int gain) {
    if (steps <= 2) {
      long scale = Rough.scaleOf(c);
      return steps == 1
          ? step(Rough.of(c, scale)).at(new Precision(STEP_BITS), scale)
          : RoughPair.of(c, scale)
              .solvedBy(d -> d.minus(a.pair().times(d.times(b.pair()))), this::step)
              .at(new Precision(2 * STEP_BITS), scale);
    }
    int first = 2 * ((steps + 1) / 4);
    Matrix head = solve(c, first, gain).at(new Precision((steps - 1) * gain + STEP_BITS));
    return head.plus(solve(residual(head, c), steps - first, gain));
  }

  /** a X b − X + C, with the products at the precision of X. */
  Matrix residual(Matrix x, Matrix c) {
    Factors factors = rounded.computeIfAbsent(x.precision(), this::factorsAt);
    Matrix moved = x.times(factors.right);
    return (symmetric ? factors.left.timesSymmetric(moved) : factors.left.times(moved))
        .minus(x)
        .plus(c);
  }

  private Factors factorsAt(Precision precision) {
    Matrix left = a.matrix().at(precision);
    return new Factors(left, symmetric ? left.transpose() : b.matrix().at(precision));
  }

  private Rough step(Rough c) {
    List<Rough> left = a.rough();
    List<Rough> right = b.rough();
    if (left.isEmpty() || right.isEmpty()) {
      throw new UndecidedException("the powers do not die out in doubles");
    }
    Rough x = c;
    for (int k = 0; k < Math.min(left.size(), right.size()); k++) {
      x = x.plus(left.get(k).times(x.times(right.get(k))));
    }
    return symmetric ? x.symmetrised() : x;
  }
}
