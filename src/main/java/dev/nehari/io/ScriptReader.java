package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.matrix.Entries;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Reads MATLAB-style assignments of literal matrices. Nothing is executed: it knows numbers,
 * brackets, earlier names, transposes, scalar factors, and {@code eye}, {@code zeros}, {@code ones}
 * and {@code diag}.
 */
final class ScriptReader {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]{0,200}+");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\d++(?:\\.(?!\\.\\.)\\d*+)?|\\.\\d++)(?:[eEdD][-+\u2212\u2013]?\\d++)?+\\w*+");
  private static final Pattern HOUSEKEEPING =
      Pattern.compile("(?:clc|close all|format(?: \\w+){0,2})(?=\\s*(?:[;,%#\n]|$))");
  private static final Pattern CLEAR = Pattern.compile("clear(?:vars| all)?(?=\\s*(?:[;,%#\n]|$))");
  private static final String MINUS = "-\u2212\u2010\u2011\u2012\u2013\u2014";
  private static final int LONGEST_FACTOR = 1 << 17;

  private final ScriptScanner in;
  private final Budget budget = new Budget();
  private final Map<String, ExactMatrix> matrices = new HashMap<>();

  private ScriptReader(String text) {
    in = new ScriptScanner(text);
  }

  static Node read(String text) {
    return new ScriptReader(text).statements();
  }

  private Node statements() {
    Node.Builder group = new Node.Builder();
    for (in.skipSpace(); in.peek() != ScriptScanner.END; in.skipSpace()) {
      if (in.take(";,\n")
          || in.take(HOUSEKEEPING).isPresent()
          || (matrices.isEmpty() && in.take(CLEAR).isPresent())) {
        continue;
      }
      String name =
          in.take(NAME).orElseThrow(() -> in.unexpected("an assignment such as A = [1 2; 3 4]"));
      in.skipSpace();
      if (!in.take("=")) {
        throw in.unexpected(
            "\"=\" after "
                + name
                + " (only whole matrices can be assigned, and nothing is executed)");
      }
      in.skipSpace();
      Node value;
      if (in.peek() == '\'' || in.peek() == '"') {
        value = new Node.Text(in.quoted());
      } else {
        ExactMatrix matrix = term(false, 1);
        matrices.put(name, matrix);
        value = Node.Table.of(matrix);
      }
      in.skipSpace();
      if (";,\n\0".indexOf(in.peek()) < 0) {
        throw in.unexpected(
            "the end of the assignment (sums and other formulas are not evaluated)");
      }
      budget.value(1);
      placed(() -> group.putPath(name, value));
    }
    return group.build();
  }

  /**
   * Factors joined by * and /. Between brackets a space may end it, and is then left for the caller
   * to see.
   */
  private ExactMatrix term(boolean bracketed, int depth) {
    ExactMatrix value = factor(depth);
    while (true) {
      int gap = 0;
      while (in.peek(gap) == ' ' || in.peek(gap) == '\t') {
        gap++;
      }
      if (!bracketed || in.peek(gap) == '*' || in.peek(gap) == '/') {
        in.skipSpace();
      }
      boolean divide = in.peek() == '/';
      if (!in.take("*/")) {
        return value;
      }
      in.skipSpace();
      ExactMatrix other = factor(depth);
      if (!isScalar(other) && (divide || !isScalar(value))) {
        throw in.problem("a matrix can only be scaled by a number");
      }
      Rational scale = isScalar(other) ? other.get(0, 0) : value.get(0, 0);
      value =
          scaled(
              isScalar(other) ? value : other,
              divide ? placed(() -> Rational.ONE.over(scale)) : scale);
    }
  }

  private static boolean isScalar(ExactMatrix matrix) {
    return matrix.rows() == 1 && matrix.columns() == 1;
  }

  private ExactMatrix scaled(ExactMatrix matrix, Rational factor) {
    int bits = factor.height() + matrix.stream().mapToInt(Rational::height).max().orElse(0);
    if (bits > LONGEST_FACTOR) {
      throw in.problem(
          "a product is past the limit of " + Limits.NUMBER_LENGTH + " characters in one number");
    }
    budget.spend((long) matrix.rows() * matrix.columns() * (bits / Byte.SIZE));
    return matrix(matrix.rows(), matrix.columns(), (i, j) -> matrix.get(i, j).times(factor));
  }

  private ExactMatrix factor(int depth) {
    if (depth > Limits.NESTING) {
      throw in.problem("nested deeper than the limit of " + Limits.NESTING);
    }
    boolean negative = in.take(MINUS);
    if (negative || in.take("+")) {
      in.skipSpace();
    }
    ExactMatrix value = primary(depth);
    while (in.take("'")) {
      budget.spend((long) value.rows() * value.columns() * Long.BYTES);
      value = value.transpose();
    }
    return negative ? scaled(value, Rational.of(-1)) : value;
  }

  private ExactMatrix primary(int depth) {
    if (in.take("[")) {
      return brackets(depth + 1);
    }
    if (in.take("(")) {
      in.skipSpace();
      ExactMatrix inner = term(false, depth + 1);
      in.expect(')');
      return inner;
    }
    Optional<String> number = in.take(NUMBER);
    if (number.isPresent()) {
      Rational value = placed(() -> Numerals.parse(number.get()));
      budget.spend(value.height() / Byte.SIZE);
      return ExactMatrix.of(1, 1, (i, j) -> value);
    }
    String name = in.take(NAME).orElseThrow(() -> in.unexpected("a number or a matrix"));
    ExactMatrix known = matrices.get(name);
    if (known != null && in.peek() != '(') {
      return known;
    }
    if (!List.of("eye", "zeros", "ones", "diag").contains(name)) {
      throw in.problem(
          name.matches("(?i)nan|inf|na")
              ? "expected a finite real number, found " + name
              : "\""
                  + name
                  + "\" is not evaluated: nothing is executed, and the only functions are eye,"
                  + " zeros, ones and diag");
    }
    in.expect('(');
    List<ExactMatrix> arguments = new ArrayList<>();
    do {
      in.skipSpace();
      arguments.add(term(false, depth + 1));
    } while (arguments.size() < (name.equals("diag") ? 1 : 2) && in.take(","));
    in.expect(')');
    return name.equals("diag") ? diagonal(arguments.get(0)) : constant(name, arguments);
  }

  private ExactMatrix diagonal(ExactMatrix vector) {
    if (vector.rows() != 1 && vector.columns() != 1) {
      throw in.problem("diag needs a row or a column, found " + vector.shape());
    }
    List<Rational> entries = vector.stream().toList();
    return matrix(
        entries.size(), entries.size(), (i, j) -> i == j ? entries.get(i) : Rational.ZERO);
  }

  private ExactMatrix constant(String name, List<ExactMatrix> arguments) {
    List<Rational> sizes = arguments.stream().flatMap(ExactMatrix::stream).toList();
    if (sizes.isEmpty()
        || sizes.size() > 2
        || sizes.stream()
            .anyMatch(size -> size.signum() < 0 || !size.denominator().equals(BigInteger.ONE))) {
      throw in.problem(name + " needs one or two whole sizes");
    }
    return matrix(
        (long) sizes.get(0).doubleValue(),
        (long) sizes.get(sizes.size() - 1).doubleValue(),
        (i, j) ->
            name.equals("ones") || (name.equals("eye") && i == j) ? Rational.ONE : Rational.ZERO);
  }

  /** The rows up to the closing bracket. Each item may be a block. */
  private ExactMatrix brackets(int depth) {
    List<List<Rational>> rows = new ArrayList<>();
    for (in.skipSpace(); !in.take("]"); in.skipSpace()) {
      if (!in.take(";\n")) {
        List<List<Rational>> more = blockRow(depth);
        if (!rows.isEmpty() && !more.isEmpty() && more.get(0).size() != rows.get(0).size()) {
          throw in.problem(
              "row "
                  + (rows.size() + 1)
                  + " has "
                  + more.get(0).size()
                  + " entries, but row 1 has "
                  + rows.get(0).size());
        }
        rows.addAll(more);
        requireSize(rows.size());
      }
    }
    return matrix(
        rows.size(), rows.isEmpty() ? 0 : rows.get(0).size(), (i, j) -> rows.get(i).get(j));
  }

  private List<List<Rational>> blockRow(int depth) {
    List<List<Rational>> rows = new ArrayList<>();
    while (";\n]".indexOf(in.peek()) < 0) {
      ExactMatrix block = term(true, depth);
      if (!rows.isEmpty() && block.rows() != rows.size() && block.columns() > 0) {
        throw in.problem(
            "a block of " + block.rows() + " rows stands beside one of " + rows.size());
      }
      for (int i = 0; i < block.rows() && block.columns() > 0; i++) {
        if (i == rows.size()) {
          rows.add(new ArrayList<>());
        }
        for (int j = 0; j < block.columns(); j++) {
          rows.get(i).add(block.get(i, j));
        }
        requireSize(rows.get(i).size());
      }
      boolean spaced = in.skipSpace();
      // MATLAB takes [1 -2] for two entries, but [1 - 2] and [1-2] for a difference.
      boolean sum =
          (MINUS + "+").indexOf(in.peek()) >= 0
              && (!spaced
                  || Character.isSpaceChar(in.peek(1))
                  || Character.isWhitespace(in.peek(1))
                  || (in.peek(1) == '.' && in.peek(2) == '.'));
      if (sum || (!in.take(",") && !spaced && ";\n]".indexOf(in.peek()) < 0)) {
        throw in.unexpected("the next entry (sums, ranges and other formulas are not evaluated)");
      }
      in.skipSpace();
    }
    return rows;
  }

  private ExactMatrix matrix(long rows, long columns, Entries<Rational> entries) {
    requireSize(Math.max(rows, columns));
    budget.spend(rows * columns * Long.BYTES);
    return ExactMatrix.of((int) rows, (int) columns, entries);
  }

  private void requireSize(long side) {
    if (side > Limits.SIDE) {
      throw in.problem(Limits.sideTooLong(side));
    }
  }

  private <T> T placed(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw in.problem(String.valueOf(e.getMessage()));
    }
  }
}
