package dev.nehari.script;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** The few functions that build a matrix, and whose value is a fraction. */
final class Functions {
  static final Set<String> NAMES =
      Set.of(
          "eye",
          "zeros",
          "ones",
          "diag",
          "blkdiag",
          "kron",
          "transpose",
          "inv",
          "sqrt",
          "size",
          "length",
          "numel");

  private final Meter meter;
  private final Arithmetic arithmetic;

  Functions(Meter meter) {
    this.meter = meter;
    arithmetic = new Arithmetic(meter);
  }

  /** Why a name that is neither a variable nor one of these has no value. */
  static Unevaluable unknown(String name) {
    if (name.matches("(?i)(np\\.)?(nan|inf|na)")) {
      return new Unevaluable("expected a finite real number, found " + name);
    }
    if (name.matches("(np\\.|math\\.)?(pi|exp|expm|sin|cos|tan|log|sqrtm)")) {
      return new Unevaluable(
          "\""
              + name
              + "\" has no exact value as a fraction. Write its digits, or run the script"
              + " and save the matrices");
    }
    return new Unevaluable(
        "\""
            + name
            + "\" is not evaluated: it is no variable of the script, and nothing is"
            + " executed. Run the script, and save the matrices");
  }

  ExactMatrix call(String name, List<ExactMatrix> arguments) {
    if (name.equals("blkdiag")) {
      return blockDiagonal(arguments);
    }
    int count = arguments.size();
    boolean takesTwo = name.matches("eye|zeros|ones|diag|size|kron");
    if (count < (name.equals("kron") ? 2 : 1) || count > (takesTwo ? 2 : 1)) {
      throw new Unevaluable(name + " is not evaluated with " + count + " arguments");
    }
    ExactMatrix x = arguments.get(0);
    ExactMatrix last = arguments.get(count - 1);
    return switch (name) {
      case "diag" -> diagonal(x, count == 1 ? 0 : number(last, "the number of a diagonal"));
      case "kron" -> kronecker(x, last);
      case "transpose" -> arithmetic.transpose(x);
      case "inv" -> arithmetic.solve(x, arithmetic.identity(x.rows(), x.rows()));
      case "sqrt" -> meter.arranged(x.rows(), x.columns(), (i, j) -> root(x.get(i, j)));
      case "size" ->
          count == 1
              ? ExactMatrix.of(1, 2, (i, j) -> side(x, j + 1L))
              : Arithmetic.scalar(side(x, number(last, "a dimension")));
      case "length" ->
          Arithmetic.scalar(
              Rational.of(x.rows() * x.columns() == 0 ? 0 : Math.max(x.rows(), x.columns())));
      case "numel" -> Arithmetic.scalar(Rational.of((long) x.rows() * x.columns()));
      default -> constant(name, arguments);
    };
  }

  private static Rational side(ExactMatrix matrix, long dimension) {
    if (dimension < 1) {
      throw new Unevaluable("dimensions count from 1");
    }
    return Rational.of(dimension == 1 ? matrix.rows() : dimension == 2 ? matrix.columns() : 1);
  }

  private static long number(ExactMatrix matrix, String what) {
    if (!Arithmetic.isScalar(matrix)) {
      throw new Unevaluable(what + " must be one number");
    }
    return Arithmetic.whole(matrix.get(0, 0), what);
  }

  private ExactMatrix constant(String name, List<ExactMatrix> arguments) {
    long[] sizes =
        arguments.stream()
            .flatMap(argument -> argument.stream().limit(3))
            .mapToLong(size -> Arithmetic.whole(size, "a size"))
            .toArray();
    if (sizes.length == 0 || sizes.length > 2 || sizes[0] < 0 || sizes[sizes.length - 1] < 0) {
      throw new Unevaluable(name + " needs one or two whole sizes");
    }
    long columns = sizes[sizes.length - 1];
    Rational entry = name.equals("ones") ? Rational.ONE : Rational.ZERO;
    return name.equals("eye")
        ? arithmetic.identity(sizes[0], columns)
        : meter.arranged(sizes[0], columns, (i, j) -> entry);
  }

  /** A vector laid along a diagonal, or that diagonal of a matrix. */
  private ExactMatrix diagonal(ExactMatrix x, long offset) {
    if (x.rows() == 1 || x.columns() == 1) {
      List<Rational> entries = x.stream().toList();
      long side = entries.size() + Math.abs(offset);
      return meter.arranged(
          side, side, (i, j) -> j - i == offset ? entries.get(Math.min(i, j)) : Rational.ZERO);
    }
    long top = Math.max(0, -offset);
    long left = Math.max(0, offset);
    long length = Math.min(x.rows() - top, x.columns() - left);
    if (length < 1) {
      throw new Unevaluable("a " + x.shape() + " matrix has no diagonal " + offset);
    }
    return meter.arranged(length, 1, (i, j) -> x.get((int) top + i, (int) left + i));
  }

  private ExactMatrix blockDiagonal(List<ExactMatrix> blocks) {
    long width = blocks.stream().mapToLong(ExactMatrix::columns).sum();
    Blocks rows = new Blocks(meter);
    int before = 0;
    for (ExactMatrix block : blocks) {
      int left = before;
      rows.add(
          meter.arranged(
              block.rows(),
              width,
              (i, j) ->
                  j >= left && j < left + block.columns()
                      ? block.get(i, j - left)
                      : Rational.ZERO));
      rows.endRow();
      before += block.columns();
    }
    return rows.matrix();
  }

  private ExactMatrix kronecker(ExactMatrix x, ExactMatrix y) {
    return meter.arranged(
        (long) x.rows() * y.rows(),
        (long) x.columns() * y.columns(),
        (i, j) ->
            arithmetic.times(
                x.get(i / y.rows(), j / y.columns()), y.get(i % y.rows(), j % y.columns())));
  }

  private Rational root(Rational square) {
    if (square.signum() == 0) {
      return square;
    }
    meter.fraction(square.height());
    BigInteger above = square.numerator().abs().sqrt();
    Rational root = Rational.of(above, square.denominator().sqrt());
    if (!arithmetic.times(root, root).equals(square)) {
      throw new Unevaluable(
          "this square root has no exact value as a fraction. Write its digits, or run the script"
              + " and save the matrices");
    }
    return root;
  }
}
