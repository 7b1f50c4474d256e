package dev.nehari.script;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BinaryOperator;

/** MATLAB's operators in fractions, each paid for on the meter. */
final class Arithmetic {
  private final Meter meter;

  Arithmetic(Meter meter) {
    this.meter = meter;
  }

  static ExactMatrix scalar(Rational value) {
    return ExactMatrix.of(1, 1, (i, j) -> value);
  }

  static boolean isScalar(ExactMatrix matrix) {
    return matrix.rows() == 1 && matrix.columns() == 1;
  }

  /** A size, an index or an exponent. One past every limit stands for all that are larger. */
  static long whole(Rational value, String what) {
    if (!value.denominator().equals(BigInteger.ONE)) {
      throw new Unevaluable(what + " must be a whole number");
    }
    return value.height() < Integer.SIZE
        ? value.numerator().longValue()
        : (long) value.signum() * Integer.MAX_VALUE;
  }

  ExactMatrix apply(ExactMatrix left, String operator, ExactMatrix right) {
    return switch (operator) {
      case "+" -> each(left, right, this::plus);
      case "-" -> each(left, right, (x, y) -> plus(x, y.negate()));
      case ".*" -> each(left, right, this::times);
      case "./" -> each(left, right, this::over);
      case ".\\" -> each(right, left, this::over);
      case ".^" -> each(left, right, this::power);
      case "*" ->
          isScalar(left) || isScalar(right) ? each(left, right, this::times) : product(left, right);
      case "/" ->
          isScalar(right)
              ? each(left, right, this::over)
              : transpose(solve(transpose(right), transpose(left)));
      case "\\" -> isScalar(left) ? each(right, left, this::over) : solve(left, right);
      default -> power(left, right);
    };
  }

  ExactMatrix negate(ExactMatrix matrix) {
    return isScalar(matrix)
        ? scalar(matrix.get(0, 0).negate())
        : apply(matrix, ".*", scalar(Rational.of(-1)));
  }

  ExactMatrix transpose(ExactMatrix matrix) {
    return meter.arranged(matrix.columns(), matrix.rows(), (i, j) -> matrix.get(j, i));
  }

  ExactMatrix identity(long rows, long columns) {
    return meter.arranged(rows, columns, (i, j) -> i == j ? Rational.ONE : Rational.ZERO);
  }

  /** The row from, from + step, … that does not pass the end. */
  ExactMatrix range(ExactMatrix from, ExactMatrix step, ExactMatrix to) {
    if (!isScalar(from) || !isScalar(step) || !isScalar(to) || step.isZero()) {
      throw new Unevaluable("a range needs numbers, and a step that is not 0");
    }
    Rational steps = over(plus(to.get(0, 0), from.get(0, 0).negate()), step.get(0, 0));
    Rational floor = Rational.of(steps.numerator().divide(steps.denominator()), BigInteger.ONE);
    return meter.arranged(
        1,
        steps.signum() < 0 ? 0 : whole(floor, "a count") + 1,
        (i, j) -> plus(from.get(0, 0), times(step.get(0, 0), Rational.of(j))));
  }

  /** Entry by entry. A side of length 1 is repeated to fit the other matrix. */
  private ExactMatrix each(ExactMatrix x, ExactMatrix y, BinaryOperator<Rational> operation) {
    int rows = x.rows() == 1 ? y.rows() : x.rows();
    int columns = x.columns() == 1 ? y.columns() : x.columns();
    if ((y.rows() != 1 && y.rows() != rows) || (y.columns() != 1 && y.columns() != columns)) {
      throw misfit(x, y);
    }
    return meter.arranged(
        rows,
        columns,
        (i, j) ->
            operation.apply(
                x.get(i % x.rows(), j % x.columns()), y.get(i % y.rows(), j % y.columns())));
  }

  private static Unevaluable misfit(ExactMatrix x, ExactMatrix y) {
    return new Unevaluable(
        "a " + x.shape() + " and a " + y.shape() + " matrix do not fit together");
  }

  private Rational plus(Rational x, Rational y) {
    if (x.signum() == 0 || y.signum() == 0) {
      return x.signum() == 0 ? y : x;
    }
    meter.fraction(1.0 + x.height() + y.height());
    return x.plus(y);
  }

  Rational times(Rational x, Rational y) {
    if (x.signum() == 0 || y.signum() == 0) {
      return Rational.ZERO;
    }
    meter.fraction((double) x.height() + y.height());
    return x.times(y);
  }

  private Rational over(Rational x, Rational y) {
    if (y.signum() == 0) {
      throw new Unevaluable("a division by 0");
    }
    if (x.signum() != 0) {
      meter.fraction((double) x.height() + y.height());
    }
    return x.over(y);
  }

  private Rational power(Rational base, Rational exponent) {
    long count = whole(exponent, "for an exact value, an exponent");
    meter.fraction((double) Math.abs(count) * Math.max(1, base.height()));
    int times = (int) Math.abs(count);
    Rational raised = Rational.of(base.numerator().pow(times), base.denominator().pow(times));
    return count < 0 ? over(Rational.ONE, raised) : raised;
  }

  private ExactMatrix power(ExactMatrix base, ExactMatrix exponent) {
    if (!isScalar(exponent) || base.rows() != base.columns()) {
      throw new Unevaluable("^ needs a square matrix and a number");
    }
    if (isScalar(base)) {
      return each(base, exponent, this::power);
    }
    long count = whole(exponent.get(0, 0), "for an exact value, an exponent");
    Meter.requireLength((double) Math.abs(count));
    ExactMatrix result = identity(base.rows(), base.rows());
    ExactMatrix square = count < 0 ? solve(base, result) : base;
    for (long left = Math.abs(count); left > 0; left >>= 1) {
      result = (left & 1) == 1 ? product(result, square) : result;
      square = left > 1 ? product(square, square) : square;
    }
    return result;
  }

  /** A matrix as whole numbers, by rows, over one denominator. */
  private final class Scaled {
    private final BigInteger[] entries;
    private BigInteger denominator = BigInteger.ONE;
    private final int bits;

    Scaled(ExactMatrix matrix) {
      matrix.stream().map(Rational::denominator).distinct().forEach(this::include);
      bits = denominator.bitLength() + matrix.stream().mapToInt(Rational::height).max().orElse(0);
      meter.spend(matrix.rows() * matrix.columns() * (20 + Math.pow(bits / 32.0, 2)), 0);
      meter.spend(0, matrix.rows() * matrix.columns() * (bits / (double) Byte.SIZE));
      entries =
          matrix.stream()
              .map(x -> x.numerator().multiply(denominator.divide(x.denominator())))
              .toArray(BigInteger[]::new);
    }

    private void include(BigInteger other) {
      meter.fraction((double) denominator.bitLength() + other.bitLength());
      denominator = denominator.divide(denominator.gcd(other)).multiply(other);
    }
  }

  /** Zeros cost next to nothing, since most large matrices in a script are sparse. */
  private ExactMatrix product(ExactMatrix x, ExactMatrix y) {
    if (x.columns() != y.rows()) {
      throw misfit(x, y);
    }
    Scaled left = new Scaled(x);
    Scaled right = new Scaled(y);
    int bits = left.bits + right.bits;
    Meter.requireLength(bits);
    int inner = x.columns();
    int columns = y.columns();
    double terms =
        Math.min(
            (double) x.stream().filter(entry -> entry.signum() != 0).count() * columns,
            (double) y.stream().filter(entry -> entry.signum() != 0).count() * x.rows());
    meter.spend(
        (double) x.rows() * inner * columns / 2 + terms * (30 + left.bits / 32.0 * right.bits / 32),
        0);
    BigInteger denominator = left.denominator.multiply(right.denominator);
    BigInteger[] sums = new BigInteger[columns];
    return meter.arranged(
        x.rows(),
        columns,
        (i, j) -> {
          if (j == 0) {
            Arrays.fill(sums, BigInteger.ZERO);
            for (int k = 0; k < inner; k++) {
              addMultiple(sums, left.entries[i * inner + k], right.entries, k * columns);
            }
          }
          if (sums[j].signum() != 0) {
            meter.fraction(Math.max(sums[j].bitLength(), denominator.bitLength()));
          }
          return Rational.of(sums[j], denominator);
        });
  }

  private static void addMultiple(BigInteger[] sums, BigInteger factor, BigInteger[] row, int at) {
    for (int j = 0; factor.signum() != 0 && j < sums.length; j++) {
      if (row[at + j].signum() != 0) {
        sums[j] = sums[j].add(factor.multiply(row[at + j]));
      }
    }
  }

  /** Gauss and Jordan's elimination, step by step on the meter. */
  ExactMatrix solve(ExactMatrix a, ExactMatrix b) {
    int size = a.rows();
    if (a.columns() != size || b.rows() != size) {
      throw new Unevaluable("only a square matrix of the right size can be inverted");
    }
    int width = size + b.columns();
    meter.spend(10.0 * size * width, 0);
    Rational[][] rows = new Rational[size][width];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> j < size ? a.get(row, j) : b.get(row, j - size));
    }
    for (int k = 0; k < size; k++) {
      int pivot = k;
      while (rows[pivot][k].signum() == 0) {
        if (++pivot == size) {
          throw new Unevaluable("a singular matrix is inverted");
        }
      }
      Rational[] lead = rows[pivot];
      Rational divisor = lead[k];
      rows[pivot] = rows[k];
      rows[k] = lead;
      Arrays.setAll(lead, j -> over(lead[j], divisor));
      for (int i = 0; i < size; i++) {
        Rational[] row = rows[i];
        Rational factor = row[k].negate();
        if (i != k && factor.signum() != 0) {
          meter.spend(10.0 * width, 0);
          Arrays.setAll(row, j -> plus(row[j], times(factor, lead[j])));
        }
      }
    }
    return meter.arranged(size, b.columns(), (i, j) -> rows[i][size + j]);
  }
}
