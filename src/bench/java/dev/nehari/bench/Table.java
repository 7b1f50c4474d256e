package dev.nehari.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a table of docs/speed.md, each row as soon as it is measured. */
final class Table {
  private Table() {}

  static void heading(Object... cells) {
    System.out.println();
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String cell(Object value) {
    return value instanceof Double number
        ? new BigDecimal(number, new MathContext(number < 10 ? 2 : 3)).toPlainString()
        : value.toString();
  }
}
