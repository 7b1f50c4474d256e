package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.ExactMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of numbers as a spreadsheet saves it. Titles, headers, labels and blank rows are passed
 * over, but never a row or a cell that may be meant as a number.
 */
final class Delimited {
  private static final Pattern NUMBER_LIKE =
      Pattern.compile("(?i)[-+(]*\\s*(\\d|[.,]\\d).*|[-+]?(nan|inf|infinity|n/?a|#.*|=.*)");
  private static final Pattern ONE_DECIMAL_COMMA =
      Pattern.compile("[-+]?\\d+(,\\d+)?([eE][-+]?\\d+)?");
  private static final Pattern GROUPS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*+([.,]\\d+)?");

  private record Row(int line, List<String> cells) {}

  private final List<String> lines;
  private final char separator;

  /** Whether a comma between digits is a decimal one, where the table alone cannot tell. */
  Delimited(String text, boolean decimalCommas) {
    lines =
        text.lines().map(line -> line.strip().matches("(#[^A-Z]|%|//).*|#") ? "" : line).toList();
    separator =
        lines.stream()
            .findFirst()
            .filter(line -> line.matches("\"?sep=.\"?"))
            .map(line -> line.charAt(line.indexOf('=') + 1))
            .orElseGet(() -> detect(decimalCommas));
  }

  private static boolean isNumberLike(String cell) {
    return NUMBER_LIKE.matcher(Numerals.plain(cell)).matches();
  }

  private char detect(boolean decimalCommas) {
    // The last line with a number is data, whatever titles come before it.
    List<String> data =
        lines.stream()
            .map(line -> Numerals.plain(line.replaceAll("\"[^\"]*+\"", "0")))
            .filter(
                line ->
                    line.matches(".*\\d.*")
                        && (isNumberLike(line) || !line.matches(".*\\p{L}{4}.*")))
            .toList();
    for (char candidate : new char[] {';', '\t', '|'}) {
      if (data.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
        return candidate;
      }
    }
    List<String> numeric = data.stream().filter(Delimited::isNumberLike).toList();
    boolean oneColumn =
        !numeric.isEmpty()
            && numeric.stream().allMatch(line -> ONE_DECIMAL_COMMA.matcher(line).matches());
    if (oneColumn
        && (decimalCommas || numeric.stream().anyMatch(line -> line.matches(".*,0\\d.*")))) {
      return ';';
    }
    return data.stream().anyMatch(line -> line.contains(","))
            && numeric.stream().noneMatch(line -> line.matches(".*\\d,\\d+ +[-+]?\\d.*"))
        ? ','
        : ' ';
  }

  /** Whether the table shows that it comes from where a comma is the decimal mark. */
  boolean suggestsDecimalCommas() {
    return separator == ';' && lines.stream().noneMatch(line -> line.matches(".*\\d\\.\\d.*"));
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == '"') {
        quoted = !quoted;
      } else if (c == separator && (!quoted || i == line.length())) {
        cells.add(Numerals.plain(cell.toString()));
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    if (separator == ' ') {
      cells.removeIf(String::isEmpty);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The numbers. What was passed over gets a note. */
  ExactMatrix matrix(Consumer<String> notes) {
    List<Row> rows = new ArrayList<>();
    boolean indexed = false;
    boolean headed = false;
    int skipped = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = split(lines.get(i));
      // A header over an index column starts with an empty cell, and may count its columns from 0.
      boolean counting =
          !headed
              && cells.size() > 1
              && cells.get(0).isEmpty()
              && IntStream.range(1, cells.size())
                  .allMatch(j -> cells.get(j).equals(Integer.toString(j - 1)));
      boolean title =
          cells.stream().noneMatch(Delimited::isNumberLike)
              || (separator == ' '
                  && !isNumberLike(cells.get(0))
                  && cells.stream().filter(cell -> !isNumberLike(cell)).count() > 1);
      if (rows.isEmpty() && !cells.isEmpty() && (title || counting)) {
        indexed = cells.get(0).isEmpty();
        headed = cells.size() > 1 && separator != ' ';
        skipped++;
      } else if (!cells.isEmpty()) {
        rows.add(new Row(i + 1, cells));
      }
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException("it holds no numbers");
    }
    int first = indexed ? 1 : 0;
    for (int j = first; rows.get(0).cells().size() > j + 1 && isLabelColumn(rows, j); j++) {
      first = j + 1;
    }
    int width = rows.get(0).cells().size();
    int end = width;
    while (end > first + 1 && isLabelColumn(rows, end - 1)) {
      end--;
    }
    int labels = first + width - end;
    if (skipped + labels > 0) {
      notes.accept(
          "Passed over " + skipped + " rows of titles and " + labels + " columns of labels.");
    }
    return numbers(rows, first, end);
  }

  private static boolean isLabelColumn(List<Row> rows, int column) {
    return rows.stream()
        .allMatch(row -> row.cells().size() > column && !isNumberLike(row.cells().get(column)));
  }

  private ExactMatrix numbers(List<Row> rows, int first, int end) {
    int width = rows.get(0).cells().size();
    for (Row row : rows) {
      if (row.cells().size() != width) {
        throw new InvalidInputException(
            "line "
                + row.line()
                + " has "
                + row.cells().size()
                + " cells, but line "
                + rows.get(0).line()
                + " has "
                + width
                + (separator == ','
                    ? ". If the commas are decimal ones, separate the cells with semicolons"
                    : ""));
      }
    }
    List<String> plain =
        rows.stream()
            .flatMap(row -> row.cells().stream().limit(end).skip(first))
            .filter(cell -> !GROUPS.matcher(cell).matches())
            .toList();
    boolean commas = plain.stream().anyMatch(cell -> cell.contains(","));
    boolean points = plain.stream().anyMatch(cell -> cell.contains("."));
    return ExactMatrix.of(
        rows.size(),
        Math.max(0, end - first),
        (i, j) -> {
          Supplier<String> place =
              () -> "line " + rows.get(i).line() + ", column " + (first + j + 1);
          return Numerals.parse(
              withPoint(rows.get(i).cells().get(first + j), commas, points, place), place);
        });
  }

  /**
   * The cell with a decimal point and no groups, going by the marks that the table's other cells
   * use.
   */
  private String withPoint(String cell, boolean commas, boolean points, Supplier<String> place) {
    if (commas && points) {
      if (cell.contains(",")) {
        throw new InvalidInputException(
            place.get() + ": \"" + cell + "\" has a comma, but other cells have a decimal point");
      }
      return cell;
    }
    Matcher groups = GROUPS.matcher(cell);
    if (!groups.matches()) {
      return cell.replace(',', '.');
    }
    String mark = groups.group(1);
    if (groups.group(2) != null
        || groups.group(3) != null
        || mark.equals("'")
        || mark.equals(" ")) {
      return cell.replace(mark, "").replace(',', '.');
    }
    if (mark.equals(".") ? commas : points || (!commas && separator != ';')) {
      throw new InvalidInputException(
          place.get()
              + ": \""
              + cell
              + "\" may have a decimal mark or a thousands separator. Write it without separators");
    }
    return cell.replace(',', '.');
  }
}
