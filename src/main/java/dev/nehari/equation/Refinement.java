package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rough;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Solves a large equation in doubles, and corrects that until each entry's residual is no more than
 * rounding leaves. Only residuals are computed at a high precision, and only the last few at the
 * full one. An equation that doubles cannot follow is declined, and is then left to doubling or
 * squaring.
 */
final class Refinement {
  /** The size from which this pays. */
  static final int SMALLEST = 5;

  /** The bits beyond the wanted ones at which a residual is computed. */
  private static final int GUARD = 48;

  /** The fewest bits that a correction must gain. */
  private static final int LEAST_GAIN = 8;

  private static final int MOST_GAIN = 50;
  private static final int SLACK = 3;

  /**
   * An equation near a candidate, whose correction D solves D = a D b + residual.
   *
   * @param a a
   * @param b b
   * @param residual the residual
   */
  record Linearised(Powers a, Powers b, Matrix residual) {}

  private final boolean symmetric;

  /** The bits that one solution in doubles was last seen to gain. */
  private int gain = MOST_GAIN;

  private Refinement(boolean symmetric) {
    this.symmetric = symmetric;
  }

  /** The solution of X = a X b + C. */
  static Optional<Matrix> linear(Powers a, Powers b, Matrix c, boolean symmetric) {
    Refinement work = new Refinement(symmetric);
    Linearised equation = new Linearised(a, b, c);
    Precision precision = c.precision().max(a.matrix().precision()).max(b.matrix().precision());
    return attempt(
        () ->
            work.refine(
                work.inDoubles(equation),
                x -> new Linearised(a, b, work.residual(equation, x)),
                precision,
                0));
  }

  /**
   * The symmetric solution that Newton's iteration reaches from a start, for an equation that is
   * linearised at the precision of its argument.
   */
  static Optional<Matrix> newton(
      Supplier<Matrix> start, Function<Matrix, Linearised> equation, Precision precision) {
    // The quadratic term is larger than the residual's square by about the bits that doubles lose.
    return attempt(() -> new Refinement(true).refine(start.get(), equation, precision, 1));
  }

  private static Optional<Matrix> attempt(Supplier<Optional<Matrix>> work) {
    try {
      return work.get();
    } catch (UndecidedException beyondDoubles) {
      return Optional.empty();
    }
  }

  private Optional<Matrix> refine(
      Matrix start, Function<Matrix, Linearised> equation, Precision precision, int curvature) {
    int goal = precision.bits() - SLACK;
    Matrix x = start.at(precision);
    long expected = Math.min(goal, MOST_GAIN);
    long before = 0;
    long worstBefore = Long.MIN_VALUE / 2;
    for (int steps = 1; ; ) {
      // A linear equation may go further than twice its bits, and so save a last short round.
      long aim = (curvature == 0 ? 3 : 2) * expected >= goal ? goal : 2 * expected;
      Linearised near = equation.apply(x.at(new Precision((int) aim + GUARD)));

      Terms terms = new Terms(near, x);
      long have = Math.min(aim, terms.largest() - near.residual.magnitude());
      long missing = goal - have;

      if (aim == goal && missing <= LEAST_GAIN) {
        long worst = terms.leastLead(near.residual);
        if (worst >= goal) {
          return Optional.of(x);
        }
        if (worst < worstBefore + 1) {
          return Optional.empty();
        }
        worstBefore = worst;
        // An entry whose terms vanish in doubles has no lead at all.
        missing = goal - Math.max(0, worst);
      } else if (have < before + LEAST_GAIN) {
        return Optional.empty();
      } else {
        gain = (int) Math.max(LEAST_GAIN, Math.min(MOST_GAIN, (have - before) / steps));
      }
      long reach =
          curvature == 0 && aim == goal
              ? missing + SLACK
              : Math.max(gain, have - (long) curvature * (MOST_GAIN - gain));
      steps = (int) (missing + SLACK <= reach ? (missing + SLACK + gain - 1) / gain : reach / gain);
      x = x.plus(correction(near, steps).at(precision));
      before = have;
      expected = Math.min(goal, have + (long) steps * gain);
    }
  }

  /**
   * A solution to as many bits as this many steps gain: half of them, and the rest from the
   * residual of that.
   */
  private Matrix correction(Linearised equation, int steps) {
    if (steps == 1) {
      return inDoubles(equation);
    }
    Matrix head = correction(equation, steps / 2).at(new Precision(steps * gain + GUARD));
    return head.plus(
        correction(
            new Linearised(equation.a, equation.b, residual(equation, head)), steps - steps / 2));
  }

  private Matrix residual(Linearised equation, Matrix x) {
    Precision precision = x.precision();
    Matrix left = equation.a.matrix().at(precision);
    Matrix moved = x.times(equation.b.matrix().at(precision));
    return (symmetric ? left.timesSymmetric(moved) : left.times(moved))
        .minus(x)
        .plus(equation.residual.at(precision));
  }

  private Matrix inDoubles(Linearised equation) {
    long scale = equation.residual.isZero() ? 0 : equation.residual.magnitude();
    List<Rough> left = equation.a.rough();
    List<Rough> right = equation.b.rough();
    if (left.isEmpty() || right.isEmpty()) {
      throw new UndecidedException("the powers do not die out in doubles");
    }
    Rough x = Rough.of(equation.residual, scale);
    for (int k = 0; k < Math.min(left.size(), right.size()); k++) {
      x = x.plus(left.get(k).times(x.times(right.get(k))));
    }
    return (symmetric ? x.symmetrised() : x).at(new Precision(64), scale);
  }

  /** The sizes |a||X||b| + |X| of the terms that form a residual. */
  private static final class Terms {
    private final long scale;
    private final Rough sizes;

    Terms(Linearised near, Matrix x) {
      scale = x.isZero() ? 0 : x.magnitude();
      Rough size = Rough.of(x, scale).map(Math::abs);
      sizes =
          size.plus(
              Rough.of(near.a.matrix(), 0)
                  .map(Math::abs)
                  .times(size)
                  .times(Rough.of(near.b.matrix(), 0).map(Math::abs)));
    }

    long largest() {
      return magnitude(sizes.maxAbs());
    }

    /** The bits by which the terms exceed the residual, in the entry where that is least. */
    long leastLead(Matrix residual) {
      long least = Integer.MAX_VALUE;
      for (int i = 0; i < residual.rows(); i++) {
        for (int j = 0; j < residual.columns(); j++) {
          least = Math.min(least, magnitude(sizes.get(i, j)) - residual.get(i, j).magnitude());
        }
      }
      return least;
    }

    private long magnitude(double size) {
      return size > 0 && Double.isFinite(size)
          ? Math.getExponent(size) + 1 + scale
          : Long.MIN_VALUE / 16;
    }
  }
}
