package dev.nehari.matrix;

import dev.nehari.base.Internal;
import dev.nehari.kernel.Parallel;
import java.util.function.UnaryOperator;

/**
 * A matrix as the sum of two of doubles, with about 100 bits in each entry. That is enough for the
 * residual between two solutions in doubles, at a fraction of the cost of a {@link Matrix}. It is
 * trusted no more than a {@link Rough}.
 *
 * @param head the first doubles
 * @param tail what they leave
 */
@Internal
public record Twofold(Rough head, Rough tail) {
  private static final int HEAD_BITS = 53;
  private static final int TAIL_BITS = 62;

  /** The matrix over 2^scale. */
  public static Twofold of(Matrix matrix, long scale) {
    double[][] head = new double[matrix.rows()][matrix.columns()];
    double[][] tail = new double[matrix.rows()][matrix.columns()];
    for (int i = 0; i < head.length; i++) {
      cutRow(matrix, i, scale, head[i], tail[i]);
    }
    return new Twofold(new Rough(head, matrix.columns()), new Rough(tail, matrix.columns()));
  }

  private static void cutRow(Matrix matrix, int i, long scale, double[] head, double[] tail) {
    for (int j = 0; j < head.length; j++) {
      Real entry = matrix.get(i, j);
      if (!entry.isZero()) {
        long place = entry.magnitude() - HEAD_BITS;
        int power = (int) Math.max(-5000, Math.min(5000, place - scale));
        long rest = entry.floorAt(place - TAIL_BITS).longValue() & ((1L << TAIL_BITS) - 1);
        head[j] = Math.scalb((double) entry.floorAt(place).longValue(), power);
        tail[j] = Math.scalb((double) rest, power - TAIL_BITS);
      }
    }
    Rough.flush(head);
    Rough.flush(tail);
  }

  /** This matrix times 2^scale, as {@link Rough#at} gives it. */
  public Matrix at(Precision precision, long scale) {
    return head.at(precision, scale).plus(tail.at(precision, scale));
  }

  /**
   * The D that a linear map takes to this matrix, with twice the bits that the map's rough inverse
   * finds at once.
   */
  public Twofold solvedBy(UnaryOperator<Twofold> map, UnaryOperator<Rough> inverse) {
    Rough first = inverse.apply(head);
    Twofold residual = minus(map.apply(new Twofold(first, first.map(entry -> 0))));
    return new Twofold(first, inverse.apply(residual.head.plus(residual.tail)));
  }

  public Twofold transpose() {
    return new Twofold(head.transpose(), tail.transpose());
  }

  public Twofold minus(Twofold other) {
    double[][] high = head.copy();
    double[][] low = tail.plus(other.tail.map(entry -> -entry)).rows;
    for (int i = 0; i < high.length; i++) {
      addMultiple(high[i], low[i], -1, other.head.rows[i]);
    }
    return new Twofold(new Rough(high, head.columns), new Rough(low, head.columns));
  }

  /** The product, each entry of which is off by about 2^−100 Σₖ |aᵢₖ bₖⱼ|. */
  public Twofold times(Twofold other) {
    int columns = other.head.columns;
    double[][] right = other.head.rows;
    Rough upper = other.head.map(Twofold::upperHalf);
    Rough lower = other.head.plus(upper.map(entry -> -entry));
    double[][] high = new double[head.rows.length][columns];
    double[][] low = head.times(other.tail).plus(tail.times(other.head)).rows;
    Parallel.forEach(
        high.length,
        (long) high.length * right.length * columns,
        i -> {
          for (int k = 0; k < right.length; k++) {
            double factor = head.rows[i][k];
            if (factor != 0) {
              addMultiple(high[i], low[i], factor, right[k]);
              addRounding(low[i], factor, right[k], upper.rows[k], lower.rows[k]);
            }
          }
          Rough.flush(high[i]);
          Rough.flush(low[i]);
        });
    return new Twofold(new Rough(high, columns), new Rough(low, columns));
  }

  /** Adds the rounded products to the high sums, and what each sum loses to the low (Knuth). */
  private static void addMultiple(double[] high, double[] low, double factor, double[] row) {
    for (int j = 0; j < high.length; j++) {
      double before = high[j];
      double term = factor * row[j];
      double sum = before + term;
      double taken = sum - before;
      high[j] = sum;
      low[j] += (before - (sum - taken)) + (term - taken);
    }
  }

  /** Adds what the rounding of those products lost, from the halves of their factors (Dekker). */
  private static void addRounding(
      double[] low, double factor, double[] row, double[] upper, double[] lower) {
    double first = upperHalf(factor);
    double second = factor - first;
    for (int j = 0; j < low.length; j++) {
      low[j] +=
          (first * upper[j] - factor * row[j])
              + first * lower[j]
              + second * upper[j]
              + second * lower[j];
    }
  }

  /** The first 26 bits, which leave no more than 26. */
  private static double upperHalf(double value) {
    double raised = value * (0x1p27 + 1);
    return raised - (raised - value);
  }
}
