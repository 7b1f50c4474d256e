package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rough;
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

  /** The bits beyond the wanted ones at which the residual of a linear equation is computed. */
  private static final int LINEAR_GUARD = 12;

  /** Those for Newton's iteration, where the terms that are rounded can exceed the loop's. */
  private static final int NEWTON_GUARD = 48;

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
  private final boolean linear;

  /** The bits that one solution in doubles was last seen to gain. */
  private int gain = MOST_GAIN;

  private Refinement(boolean symmetric, boolean linear) {
    this.symmetric = symmetric;
    this.linear = linear;
  }

  /** The solution of X = a X b + C. */
  static Optional<Matrix> linear(Powers a, Powers b, Matrix c, boolean symmetric) {
    Correction equation = new Correction(a, b, symmetric);
    Precision precision = c.precision().max(a.matrix().precision()).max(b.matrix().precision());
    return attempt(
        () ->
            new Refinement(symmetric, true)
                .refine(
                    equation.solve(c, 2, MOST_GAIN),
                    x -> new Linearised(a, b, equation.residual(x, c)),
                    precision));
  }

  /**
   * The symmetric solution that Newton's iteration reaches from a start, for an equation that is
   * linearised at the precision of its argument.
   */
  static Optional<Matrix> newton(
      Supplier<Matrix> start, Function<Matrix, Linearised> equation, Precision precision) {
    return attempt(() -> new Refinement(true, false).refine(start.get(), equation, precision));
  }

  private static Optional<Matrix> attempt(Supplier<Optional<Matrix>> work) {
    try {
      return work.get();
    } catch (UndecidedException beyondDoubles) {
      return Optional.empty();
    }
  }

  private Optional<Matrix> refine(
      Matrix start, Function<Matrix, Linearised> equation, Precision precision) {
    int goal = precision.bits() - SLACK;
    int guard = linear ? LINEAR_GUARD : NEWTON_GUARD;
    Matrix x = start.at(precision);
    // The start of a linear equation has had a pair of steps.
    int steps = linear ? 2 : 1;
    long expected = Math.min(goal, steps * MOST_GAIN);
    long before = 0;
    long worstBefore = Long.MIN_VALUE / 2;
    while (true) {
      // A linear equation may go further than twice its bits, and so save a last short round.
      long aim = (linear ? 3 : 2) * expected >= goal ? goal : 2 * expected;
      Linearised near = equation.apply(x.at(new Precision((int) aim + guard)));

      Terms terms = new Terms(near, x);
      long have = Math.min(aim, terms.largest() - near.residual.magnitude());
      long worst = aim == goal ? terms.leastLead(near.residual) : have;
      // One more step for the entry that lags costs less than another round at the full precision.
      long missing = goal - Math.max(have - gain, Math.min(have, worst));

      if (aim == goal && have >= goal - LEAST_GAIN) {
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
      // The quadratic term exceeds the residual's square by about the bits that doubles lose.
      long reach =
          linear && aim == goal
              ? missing + SLACK
              : Math.max(gain, have - (linear ? 0 : MOST_GAIN - gain));
      steps = (int) (missing + SLACK <= reach ? (missing + SLACK + gain - 1) / gain : reach / gain);
      Correction correction = new Correction(near.a, near.b, symmetric);
      x = x.plus(correction.solve(near.residual, steps, gain).at(precision));
      before = have;
      expected = Math.min(goal, have + (long) steps * gain);
    }
  }

  /** The sizes |a||X||b| + |X| of the terms that form a residual. */
  private static final class Terms {
    private final long scale;
    private final Rough sizes;

    Terms(Linearised near, Matrix x) {
      scale = Rough.scaleOf(x);
      Rough size = Rough.of(x, scale).map(Math::abs);
      Rough left = near.a.pair().head().map(Math::abs);
      sizes = size.plus(left.times(size).times(near.b.pair().head().map(Math::abs)));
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
