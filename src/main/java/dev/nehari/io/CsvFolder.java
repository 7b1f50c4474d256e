package dev.nehari.io;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.matrix.Entries;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a folder with one table for each matrix, in a file of its name. */
final class CsvFolder {
  private static final Pattern TABLE = Pattern.compile("(?is)[^.~].*\\.[ct]sv");

  /** With these endings, only a name that is as short as a matrix's is taken for one. */
  private static final Pattern OTHER_TABLE =
      Pattern.compile(
          "(?i)(?!(?:log|out)\\.)(?:[a-z][_ -]?\\w{0,2}|\\w{1,4}[_"
              + " -]?mat(?:rix)?|klqr|[kf]gamma|ratio|time)(?:\\.csv)?\\.(?:txt|dat|npy|csv\\.gz)");

  private static final Pattern UNREAD =
      Pattern.compile("[A-Z]_?[a-z\\d]{0,2}(?:\\.(?i:xlsx?|ods|numbers|mat|npz|json|m))?");

  private CsvFolder() {}

  /**
   * Whether a file of this name would be read as a matrix. Hidden files, and the locks of
   * spreadsheets, are not.
   */
  static boolean isTable(Path file) {
    String name = String.valueOf(file.getFileName());
    return TABLE.matcher(name).matches() || OTHER_TABLE.matcher(name).matches();
  }

  private static String stem(String file) {
    return file.replaceFirst(TABLE.matcher(file).matches() ? "\\.[^.]*$" : "\\..*", "");
  }

  static Node read(Path folder, Consumer<String> notes, Shapes shapes) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(file -> !Files.isDirectory(file)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (files.stream().noneMatch(CsvFolder::isTable)) {
      throw new InvalidInputException("the folder holds no CSV file such as A.csv");
    }
    Budget budget = new Budget();
    Map<String, byte[]> contents = new LinkedHashMap<>();
    List<String> unread = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      if (isTable(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          contents.put(name, Formats.unpacked(budget.read(in), budget));
        } catch (IOException e) {
          throw new InvalidInputException(name + ": " + FileErrors.reason(e), e);
        }
      } else if (UNREAD.matcher(name).matches()) {
        unread.add(name);
      }
    }
    Map<String, Node> members = new LinkedHashMap<>(tables(contents, notes, shapes).members());
    Set<String> stems = members.keySet().stream().map(CsvFolder::fold).collect(Collectors.toSet());
    // Q.xlsx beside Q.csv is where that came from, but on its own it is a Q that would be lost.
    for (String name : unread) {
      if (!stems.contains(fold(stem(name)))) {
        members.put(
            stem(name),
            new Node.Unreadable(
                name + " is not read in a folder: save it as " + stem(name) + ".csv"));
      }
    }
    return new Node.Group(members);
  }

  private static String fold(String stem) {
    return stem.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** The matrices of these files. One that cannot be read is refused only if it is needed. */
  static Node.Group tables(Map<String, byte[]> contents, Consumer<String> notes, Shapes shapes) {
    Tables tables =
        new Tables(
            (file, size, settled) -> {
              Map<String, Size> byStem = new LinkedHashMap<>();
              settled.forEach((other, known) -> byStem.put(stem(other), known));
              return shapes.fit(stem(file), size, byStem);
            });
    Map<String, Node> values = new TreeMap<>();
    contents.forEach(
        (file, bytes) -> {
          try {
            if (NpyArray.recognises(bytes)) {
              values.put(file, NpyArray.read(bytes));
            } else {
              String text = Decoding.text(bytes, note -> notes.accept(file + ": " + note));
              Formats.lone(text)
                  .ifPresentOrElse(
                      value -> values.put(file, value),
                      () -> tables.add(file, requireSmall(text, 2 * Limits.SIDE)));
            }
          } catch (InvalidInputException e) {
            values.put(file, new Node.Unreadable("in " + file + ", " + e.getMessage()));
          }
        });
    tables.settle();
    for (String file : contents.keySet()) {
      values.computeIfAbsent(file, name -> node(tables, file, notes));
    }
    Map<String, Node> members = new LinkedHashMap<>();
    values.forEach(
        (file, value) ->
            members.merge(stem(file), value, (first, second) -> same(first, second, file)));
    return new Node.Group(members);
  }

  private static Node node(Tables tables, String file, Consumer<String> notes) {
    try {
      Tables.Choice choice = tables.choice(file, note -> notes.accept(file + ": " + note));
      return new Node.Table(
          choice.size().rows(),
          choice.size().columns(),
          () -> {
            try {
              ExactMatrix matrix = choice.matrix().get();
              return matrix::get;
            } catch (InvalidInputException e) {
              throw new InvalidInputException("in " + file + ", " + e.getMessage(), e);
            }
          });
    } catch (InvalidInputException e) {
      return new Node.Unreadable("in " + file + ", " + e.getMessage());
    }
  }

  /** Two files of one name must agree, as far as doubles tell. */
  private static Node same(Node first, Node second, String file) {
    String reason = file + " and another file of that name differ: remove one of them";
    if (!(first instanceof Node.Table one
        && second instanceof Node.Table other
        && one.rows() == other.rows()
        && one.columns() == other.columns())) {
      return new Node.Unreadable(reason);
    }
    return new Node.Table(
        one.rows(),
        one.columns(),
        () -> {
          Entries<Rational> kept = one.entries().get();
          Entries<Rational> copy = other.entries().get();
          return (i, j) -> {
            if (kept.get(i, j).doubleValue() != copy.get(i, j).doubleValue()) {
              throw new InvalidInputException(reason);
            }
            return kept.get(i, j);
          };
        });
  }

  /** Refuses, before it is taken apart, a table that is far past the limits. */
  static String requireSmall(String text, long mostRows) {
    Budget budget = new Budget();
    long rows = 0;
    long numerals = 0;
    long separators = 0;
    boolean inside = false;
    for (int k = 0; k <= text.length(); k++) {
      char c = k < text.length() ? text.charAt(k) : '\n';
      boolean digit = c >= '0' && c <= '9';
      boolean parts = c <= ' ' || c == ';' || c == ',' || c == '|';
      numerals += digit && !inside ? 1 : 0;
      separators += parts && c != ' ' ? 1 : 0;
      inside = digit || (inside && !parts);
      if (c == '\n') {
        budget.value(1);
        rows += numerals > 0 ? 1 : 0;
        // A decimal comma makes two of one number, and a spreadsheet may add its empty columns.
        if (rows > mostRows || numerals > 2 * Limits.SIDE + 1 || separators > 1 << 16) {
          throw new InvalidInputException(
              Limits.sideTooLong(rows > mostRows ? rows : Math.max(numerals, separators) / 2));
        }
        numerals = 0;
        separators = 0;
      }
    }
    return text;
  }
}
