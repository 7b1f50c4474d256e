package dev.nehari.analysis;

import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Effort;
import dev.nehari.synthesis.Kind;

/**
 * The fields of one computation, one for each of its runs. Where the clairvoyant cost is singular,
 * each has a smaller ε than the last, so what two runs agree on is the limit as ε falls.
 */
final class Fields {
  /** The bits by which ε falls from one run to the next. */
  private static final int FALL = 48;

  private final Lineup lineup;
  private int runs;

  Fields(Lineup lineup) {
    this.lineup = lineup;
  }

  Field next(Precision precision) {
    Rational epsilon = lineup.designer().epsilon();
    if (lineup.designer().kind() == Kind.REGULAR) {
      return new Field(lineup, precision, epsilon);
    }
    if (lineup.designer().kind() == Kind.INFINITE) {
      return new Field(lineup, precision, Rational.ZERO);
    }
    // The first lies below any product of four of the plant's numbers. It costs twice its bits.
    Effort effort = lineup.effort();
    int depth = 4 * effort.height() + FALL * ++runs;
    return new Field(
        lineup,
        precision.plus(2 * (depth + effort.neededBits())),
        epsilon.times(Real.powerOfTwo(-depth).toRational()));
  }
}
