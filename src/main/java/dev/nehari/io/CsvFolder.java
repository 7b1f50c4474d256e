package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a folder with one table for each matrix, in a file of its name. */
final class CsvFolder {
  private static final Set<String> ENDINGS = Set.of(".csv", ".tsv");

  private CsvFolder() {}

  /**
   * Whether a file of this name would be read as a matrix. Hidden files, and the locks of
   * spreadsheets, are not.
   */
  static boolean isTable(Path file) {
    return ENDINGS.contains(Source.extension(file))
        && !String.valueOf(file.getFileName()).matches("(?s)[.~].*");
  }

  static Node read(Path folder, Consumer<String> notes) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(file -> isTable(file) && !Files.isDirectory(file)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (files.isEmpty()) {
      throw new InvalidInputException("the folder holds no CSV file such as A.csv");
    }
    Budget budget = new Budget();
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        contents.put(file, budget.read(in));
      } catch (IOException e) {
        throw new InvalidInputException(file.getFileName() + ": " + FileErrors.reason(e), e);
      }
    }
    return tables(contents, notes);
  }

  /** A file that cannot be read is refused only if its matrix is needed. */
  static Node tables(Map<Path, byte[]> contents, Consumer<String> notes) {
    Map<Path, String> texts = new LinkedHashMap<>();
    Map<Path, Node> values = new TreeMap<>();
    contents.forEach(
        (file, bytes) -> {
          try {
            texts.put(
                file,
                requireSmall(
                    Decoding.text(bytes, note -> notes.accept(file.getFileName() + ": " + note))));
          } catch (InvalidInputException e) {
            values.put(
                file, new Node.Unreadable("in " + file.getFileName() + ", " + e.getMessage()));
          }
        });
    // One column such as 0,5 and 1,5 can only be told from two by the habits of its neighbours.
    Map<Path, Delimited> tables = new LinkedHashMap<>();
    texts.forEach((file, text) -> tables.put(file, new Delimited(text, false)));
    if (tables.values().stream().anyMatch(Delimited::suggestsDecimalCommas)) {
      texts.forEach((file, text) -> tables.put(file, new Delimited(text, true)));
    }
    Map<Path, ExactMatrix> matrices = new LinkedHashMap<>();
    tables.forEach(
        (file, table) -> {
          try {
            matrices.put(
                file, table.matrix(note -> notes.accept(file.getFileName() + ": " + note)));
          } catch (InvalidInputException e) {
            values.put(
                file, new Node.Unreadable("in " + file.getFileName() + ", " + e.getMessage()));
          }
        });
    boolean numbered =
        matrices.values().stream().allMatch(CsvFolder::startsByCounting)
            && matrices.values().stream().anyMatch(matrix -> matrix.rows() == matrix.columns() + 1)
            && matrices.values().stream().anyMatch(matrix -> matrix.columns() > 1);
    if (numbered) {
      notes.accept("Each table starts with the row 0, 1, …, which was passed over as a header.");
    }
    matrices.forEach(
        (file, matrix) ->
            values.put(
                file,
                Node.Table.of(
                    numbered
                        ? ExactMatrix.of(
                            matrix.rows() - 1, matrix.columns(), (i, j) -> matrix.get(i + 1, j))
                        : matrix)));
    Node.Builder group = new Node.Builder();
    values.forEach((file, value) -> group.put(Source.of(file).stem(), value));
    return group.build();
  }

  /** The header that pandas gives columns without names. */
  private static boolean startsByCounting(ExactMatrix matrix) {
    return matrix.rows() > 1
        && IntStream.range(0, matrix.columns())
            .allMatch(j -> matrix.get(0, j).equals(Rational.of(j)));
  }

  /** Refuses, before it is taken apart, a table that is far past the limits. */
  private static String requireSmall(String text) {
    Pattern numeral = Pattern.compile("\\d[^\\s;,|]*+");
    long[] rows = {0};
    text.lines()
        .forEach(
            line -> {
              // A decimal comma makes two of one number.
              long cells = numeral.matcher(line).results().count();
              if ((cells > 0 && ++rows[0] > 2 * Limits.SIDE) || cells > 2 * Limits.SIDE + 1) {
                throw new InvalidInputException(Limits.sideTooLong(Math.max(rows[0], cells / 2)));
              }
            });
    return text;
  }
}
