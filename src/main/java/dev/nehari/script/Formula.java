package dev.nehari.script;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import dev.nehari.script.Statement.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Evaluates the right side of a MATLAB assignment, with MATLAB's precedence. */
final class Formula {
  private static final List<String> PRODUCTS = List.of("*", "/", "\\", ".*", "./", ".\\");
  private static final ExactMatrix EMPTY = ExactMatrix.identity(0);

  private final Statement tokens;
  private final Scope scope;
  private final Meter meter;
  private final Arithmetic arithmetic;
  private int at;

  /** What "end" stands for, or −1 outside a subscript. */
  private long end = -1;

  Formula(Statement tokens, Scope scope, Meter meter) {
    this.tokens = tokens;
    this.scope = scope;
    this.meter = meter;
    arithmetic = new Arithmetic(meter);
  }

  /** The value that the statement leaves in its first name. Its operator is at this token. */
  Value assigned(int operator) {
    at = operator + 1;
    if (operator == 1 && tokens.is(1, "=") && tokens.size() == 3 && tokens.kind(2) == Kind.TEXT) {
      return new Value.Text(tokens.word(2));
    }
    try {
      ExactMatrix value = isListOfRows(tokens, at) ? listOfRows() : range(false);
      if (at < tokens.size()) {
        throw unexpected("the end of the statement");
      }
      return new Value.Numbers(stored(value, tokens.text(operator)));
    } catch (Unevaluable failure) {
      return failure.at(tokens, at);
    }
  }

  /**
   * The variable after the value has gone into it, or into the entries that the left side picks.
   */
  private ExactMatrix stored(ExactMatrix value, String operator) {
    String update = operator.substring(0, operator.length() - 1);
    String name = tokens.text(0);
    at = 1;
    if (!tokens.is(1, "(")) {
      return update.isEmpty() ? value : arithmetic.apply(variable(name), update, value);
    }
    ExactMatrix old =
        scope.find(name).isEmpty() && scope.hidden().isEmpty() ? EMPTY : variable(name);
    Subscripts picked = subscripts(old);
    return picked.replaced(
        update.isEmpty() ? value : arithmetic.apply(picked.read(), update, value));
  }

  /**
   * Whether all from this token on is as [[1, 2], [3, 4]]. MATLAB would make one row of that, which
   * nobody writes so.
   */
  static boolean isListOfRows(Statement tokens, int from) {
    if (!tokens.is(from, "[") || !tokens.is(from + 1, "[") || tokens.after(from) < tokens.size()) {
      return false;
    }
    int token = from + 1;
    while (tokens.is(token, "[")) {
      int close = tokens.partner(token);
      for (int k = token + 1; k < close; k++) {
        if (tokens.isAny(k, ";[") || tokens.kind(k) == Kind.BREAK) {
          return false;
        }
      }
      token = close + (tokens.is(close + 1, ",") ? 2 : 1);
    }
    return token == tokens.size() - 1;
  }

  /** Lists of unequal lengths, or of columns, can only be MATLAB's blocks. */
  private ExactMatrix listOfRows() {
    List<ExactMatrix> items = new ArrayList<>();
    for (at++; take("["); take(",")) {
      items.add(brackets());
    }
    at++;
    boolean rows =
        items.stream()
            .allMatch(item -> item.rows() == 1 && item.columns() == items.get(0).columns());
    Blocks blocks = new Blocks(meter);
    for (ExactMatrix item : items) {
      blocks.add(item);
      if (rows) {
        blocks.endRow();
      }
    }
    return blocks.matrix();
  }

  /** Between brackets, a space may part two entries. */
  private ExactMatrix range(boolean bracketed) {
    ExactMatrix from = sum(bracketed);
    if (!take(":")) {
      return from;
    }
    ExactMatrix second = sum(bracketed);
    return take(":")
        ? arithmetic.range(from, second, sum(bracketed))
        : arithmetic.range(from, Arithmetic.scalar(Rational.ONE), second);
  }

  private ExactMatrix sum(boolean bracketed) {
    ExactMatrix value = product(bracketed);
    // [1 -2] has two entries, while [1 - 2] and [1-2] are a difference.
    while (tokens.isAny(at, "+-")
        && !(bracketed && tokens.isSpaced(at) && !tokens.isSpaced(at + 1))) {
      if (bracketed && tokens.isSpaced(at) && tokens.isContinuedAfter(at)) {
        throw new Unevaluable("this may be a sign or a difference: move it to the next line");
      }
      String operator = tokens.text(at++);
      value = arithmetic.apply(value, operator, product(bracketed));
    }
    return value;
  }

  private ExactMatrix product(boolean bracketed) {
    ExactMatrix value = signed(bracketed, true);
    while (tokens.kind(at) == Kind.SYMBOL && PRODUCTS.contains(tokens.text(at))) {
      String operator = tokens.text(at++);
      value = arithmetic.apply(value, operator, signed(bracketed, true));
    }
    return value;
  }

  /** A sign binds less than a power, except in an exponent: 2^-1^2 is (2^-1)^2. */
  private ExactMatrix signed(boolean bracketed, boolean withPowers) {
    boolean negative = false;
    while (tokens.isAny(at, "+-")) {
      negative ^= tokens.is(at++, "-");
    }
    ExactMatrix value = primary(bracketed);
    while (withPowers && tokens.kind(at) == Kind.SYMBOL) {
      if (take("'") || take(".'")) {
        value = arithmetic.transpose(value);
      } else if (take("^") || take("**")) {
        value = arithmetic.apply(value, "^", signed(bracketed, false));
      } else if (take(".^")) {
        value = arithmetic.apply(value, ".^", signed(bracketed, false));
      } else {
        break;
      }
    }
    return negative ? arithmetic.negate(value) : value;
  }

  private ExactMatrix primary(boolean bracketed) {
    if (tokens.kind(at) == Kind.NUMBER) {
      ExactMatrix number = Arithmetic.scalar(meter.number(tokens.text(at)));
      at++;
      return number;
    }
    if (take("[")) {
      return brackets();
    }
    if (take("(")) {
      ExactMatrix inner = range(false);
      expect(")");
      return inner;
    }
    if (tokens.kind(at) != Kind.NAME) {
      throw unexpected("a number or a matrix");
    }
    String name = tokens.text(at);
    boolean called = tokens.is(at + 1, "(") && !(bracketed && tokens.isSpaced(at + 1));
    if (end >= 0 && name.equals("end")) {
      at++;
      return Arithmetic.scalar(Rational.of(end));
    }
    if (called && Functions.NAMES.contains(name) && scope.find(name).isEmpty()) {
      at += 2;
      List<ExactMatrix> arguments = new ArrayList<>();
      do {
        arguments.add(range(false));
      } while (take(","));
      ExactMatrix value = new Functions(meter).call(name, arguments);
      expect(")");
      return value;
    }
    ExactMatrix value = variable(name);
    at++;
    return called ? subscripts(value).read() : value;
  }

  private ExactMatrix variable(String name) {
    if (!scope.has(name)
        && scope.find(name).map(scope::valueOf).orElse(null) instanceof Value.Numbers) {
      throw new Unevaluable(name + " is the field of something that is no struct");
    }
    Value value =
        scope
            .find(name)
            .map(scope::valueOf)
            .or(() -> tokens.is(at + 1, "(") ? Optional.empty() : scope.hidden())
            .orElseThrow(() -> Functions.unknown(name));
    if (value instanceof Value.Numbers numbers) {
      return numbers.matrix();
    }
    throw value instanceof Value.Unknown unknown
        ? Unevaluable.because(unknown)
        : new Unevaluable(name + " is text, and not a number");
  }

  private Subscripts subscripts(ExactMatrix matrix) {
    boolean two = false;
    for (int token = at + 1; !tokens.is(token, ")"); token = tokens.after(token)) {
      two |= tokens.is(token, ",");
    }
    long outer = end;
    List<Optional<ExactMatrix>> given = new ArrayList<>();
    at++;
    do {
      end =
          !two
              ? (long) matrix.rows() * matrix.columns()
              : given.isEmpty() ? matrix.rows() : matrix.columns();
      given.add(
          tokens.isAny(at + 1, ",)") && take(":") ? Optional.empty() : Optional.of(range(false)));
    } while (take(","));
    end = outer;
    expect(")");
    return new Subscripts(meter, matrix, given);
  }

  /** The rows up to the closing bracket. Each item may be a block. */
  private ExactMatrix brackets() {
    Blocks blocks = new Blocks(meter);
    while (!tokens.is(at, "]")) {
      if (endsRow()) {
        blocks.endRow();
        at++;
      } else {
        blocks.add(range(true));
        if (!take(",") && !tokens.isSpaced(at) && !endsRow() && !tokens.is(at, "]")) {
          throw unexpected("the next entry");
        }
      }
    }
    ExactMatrix matrix = blocks.matrix();
    at++;
    return matrix;
  }

  private boolean endsRow() {
    return tokens.kind(at) == Kind.BREAK || tokens.is(at, ";");
  }

  private boolean take(String symbol) {
    boolean found = tokens.is(at, symbol);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!take(symbol)) {
      throw unexpected("\"" + symbol + "\"");
    }
  }

  private Unevaluable unexpected(String wanted) {
    return new Unevaluable("expected " + wanted + ", found " + tokens.quoted(at));
  }
}
