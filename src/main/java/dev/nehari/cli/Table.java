package dev.nehari.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Rows of text in aligned columns. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final IntPredicate flushRight;

  /** Takes the test for the columns, counted from 0, that are set flush right. */
  Table(IntPredicate flushRight) {
    this.flushRight = flushRight;
  }

  Table row(List<String> cells) {
    rows.add(cells.stream().map(Console::printable).toList());
    return this;
  }

  Table row(String... cells) {
    return row(List.of(cells));
  }

  String render() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int j = 0; j < row.size(); j++) {
        widths[j] = Math.max(widths[j], width(row.get(j)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < row.size(); j++) {
        String padding = " ".repeat(widths[j] - width(row.get(j)));
        line.append(flushRight.test(j) ? padding + row.get(j) : row.get(j) + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    return (int)
        cell.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
