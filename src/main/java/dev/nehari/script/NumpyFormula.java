package dev.nehari.script;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.script.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Evaluates the right side of a Python assignment, where it is a formula in NumPy's arrays. */
final class NumpyFormula {
  /**
   * A number, a list or an array. One of a single dimension is held as a row.
   *
   * @param list whether it is Python's own list, for which + and * mean something else
   */
  record Array(ExactMatrix matrix, int dimensions, boolean list) {}

  private final Statement tokens;
  private final Scope scope;
  private final Map<Definition, Array> arrays;
  private final Meter meter;
  private final Arithmetic arithmetic;
  private int at = 2;

  NumpyFormula(Statement tokens, Scope scope, Map<Definition, Array> arrays, Meter meter) {
    this.tokens = tokens;
    this.scope = scope;
    this.arrays = arrays;
    this.meter = meter;
    arithmetic = new Arithmetic(meter);
  }

  Array value() {
    Array value = sum();
    if (at < tokens.size()) {
      throw unexpected("the end of the statement");
    }
    return value;
  }

  /** The token that is being read. */
  int at() {
    return at;
  }

  private Array sum() {
    Array value = product();
    while (tokens.isAny(at, "+-")) {
      String operator = tokens.text(at++);
      value = each(value, operator, product());
    }
    return value;
  }

  private Array product() {
    Array value = signed();
    while (tokens.isAny(at, "*/@")) {
      String operator = tokens.text(at++);
      Array other = signed();
      if (!operator.equals("@")) {
        value = each(value, "." + operator, other);
      } else if (value.dimensions + other.dimensions == 4
          && value.matrix.columns() == other.matrix.rows()) {
        value = new Array(arithmetic.apply(value.matrix, "*", other.matrix), 2, false);
      } else {
        throw new Unevaluable("@ is evaluated for two matrices that fit together");
      }
    }
    return value;
  }

  /** Between two arrays, * and ** depend on whether one is a numpy.matrix, so they are refused. */
  private Array each(Array x, String operator, Array y) {
    if (x.list || y.list) {
      throw new Unevaluable("arithmetic on a list is not evaluated: make it a numpy.array");
    }
    if ((operator.equals(".*") && x.dimensions > 0 && y.dimensions > 0)
        || (operator.equals(".^") && Math.max(x.dimensions, y.dimensions) == 2)) {
      throw new Unevaluable("* and ** are not evaluated between arrays: a product is written @");
    }
    return new Array(
        arithmetic.apply(x.matrix, operator, y.matrix),
        Math.max(x.dimensions, y.dimensions),
        false);
  }

  /** The exponent may have a sign, but is no power itself. */
  private Array signed() {
    boolean negative = sign();
    Array value = primary();
    while (tokens.is(at, ".") && tokens.is(at + 1, "T")) {
      value = transpose(value);
      at += 2;
    }
    if (take("**")) {
      boolean inverse = sign();
      value = each(value, ".^", negated(primary(), inverse));
    }
    return negated(value, negative);
  }

  private boolean sign() {
    boolean negative = false;
    while (tokens.isAny(at, "+-")) {
      negative ^= tokens.is(at++, "-");
    }
    return negative;
  }

  private Array negated(Array x, boolean negative) {
    return negative ? new Array(arithmetic.negate(x.matrix), x.dimensions, x.list) : x;
  }

  private Array transpose(Array x) {
    return x.dimensions == 2 ? new Array(arithmetic.transpose(x.matrix), 2, x.list) : x;
  }

  private Array primary() {
    if (tokens.kind(at) == Kind.NUMBER) {
      ExactMatrix number = Arithmetic.scalar(meter.number(tokens.text(at)));
      at++;
      return new Array(number, 0, false);
    }
    if (take("[")) {
      return list(items("]"));
    }
    if (take("(")) {
      List<Array> items = items(")");
      return items.size() == 1 && !tokens.is(at - 2, ",") ? items.get(0) : list(items);
    }
    if (tokens.kind(at) != Kind.NAME) {
      throw unexpected("a number or a matrix");
    }
    String name = tokens.text(at);
    if (tokens.is(at + 1, "(") && scope.find(name).isEmpty()) {
      return call(name);
    }
    String plain = name.replaceFirst("\\.T$", "");
    Definition variable = scope.find(plain).orElseThrow(() -> Functions.unknown(name));
    if (scope.valueOf(variable) instanceof Value.Unknown unknown) {
      throw Unevaluable.because(unknown);
    }
    Array value = arrays.get(variable);
    if (value == null || !scope.has(plain)) {
      throw Functions.unknown(name);
    }
    at++;
    return plain.equals(name) ? value : transpose(value);
  }

  private List<Array> items(String close) {
    List<Array> items = new ArrayList<>();
    while (!take(close)) {
      if (tokens.is(at, "dtype")
          && tokens.text(at + 2).matches("((np|numpy)\\.)?(float(64)?|double)")) {
        at += 3;
      } else {
        items.add(sum());
        Meter.requireSide(items.size());
      }
      if (!take(",") && !tokens.is(at, close)) {
        throw unexpected("a comma");
      }
    }
    return items;
  }

  private Array list(List<Array> items) {
    int dimensions = items.isEmpty() ? 0 : items.get(0).dimensions;
    Blocks blocks = new Blocks(meter);
    for (Array item : items) {
      if (item.dimensions != dimensions || dimensions == 2 || item.matrix.columns() == 0) {
        throw new Unevaluable("a list must hold numbers, or lists of numbers");
      }
      blocks.add(item.matrix);
      if (dimensions == 1) {
        blocks.endRow();
      }
    }
    return new Array(blocks.matrix(), dimensions + 1, true);
  }

  private Array call(String name) {
    String function = name.replaceFirst("^(np|numpy)\\.", "");
    if (!function.matches("array|asarray|matrix|eye|identity|zeros|ones|diag")) {
      throw Functions.unknown(name);
    }
    at += 2;
    List<Array> arguments = items(")");
    if (arguments.isEmpty() || arguments.size() > (function.equals("eye") ? 2 : 1)) {
      throw new Unevaluable(name + " is not evaluated with " + arguments.size() + " arguments");
    }
    Array x = arguments.get(0);
    Functions functions = new Functions(meter);
    if (function.matches("array|asarray|matrix")) {
      return new Array(x.matrix, function.equals("matrix") ? 2 : x.dimensions, false);
    }
    if (x.dimensions == 2 || (function.equals("diag") && x.dimensions == 0)) {
      throw new Unevaluable(name + " is not evaluated for this argument");
    }
    boolean flat = function.matches("zeros|ones") && Arithmetic.isScalar(x.matrix);
    return new Array(
        functions.call(
            function.replace("identity", "eye"),
            flat
                ? List.of(ExactMatrix.identity(1), x.matrix)
                : arguments.stream().map(Array::matrix).toList()),
        flat ? 1 : 2,
        false);
  }

  private boolean take(String symbol) {
    boolean found = tokens.is(at, symbol);
    at += found ? 1 : 0;
    return found;
  }

  private Unevaluable unexpected(String wanted) {
    return new Unevaluable("expected " + wanted + ", found " + tokens.quoted(at));
  }
}
