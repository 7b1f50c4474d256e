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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a folder with one table for each matrix, in a file of its name. */
final class CsvFolder {
  private static final Pattern TABLE = Pattern.compile("(?is)[^.~].*\\.[ct]sv");

  /** These hold a matrix only where the layout counts the name. */
  private static final Pattern OTHER_TABLE =
      Pattern.compile("(?i)[^.]++(?:\\.csv)?\\.(?:txt|dat|npy|csv\\.gz)");

  private static final Pattern UNREAD =
      Pattern.compile("(?i)[^.]++(?:\\.(?:xlsx?|ods|numbers|mat|npz|json|m))?");

  private CsvFolder() {}

  /**
   * Whether a file of this name would be read as a matrix. Hidden files, and the locks of
   * spreadsheets, are not.
   */
  static boolean isTable(String file, Layout layout) {
    return TABLE.matcher(file).matches()
        || (OTHER_TABLE.matcher(file).matches() && layout.counts(stem(file)));
  }

  private static String stem(String file) {
    return file.replaceFirst(TABLE.matcher(file).matches() ? "\\.[^.]*$" : "\\..*", "");
  }

  static Node read(Path folder, Consumer<String> notes, Layout layout) throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(folder)) {
      files = listing.filter(file -> !Files.isDirectory(file)).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Budget budget = new Budget();
    Map<String, byte[]> contents = new LinkedHashMap<>();
    for (Path path : files) {
      String file = String.valueOf(path.getFileName());
      if (isTable(file, layout)) {
        try (InputStream in = Files.newInputStream(path)) {
          contents.put(file, Formats.unpacked(budget.read(in), budget));
        } catch (IOException e) {
          throw new InvalidInputException(file + ": " + FileErrors.reason(e), e);
        }
      }
    }
    if (contents.isEmpty()) {
      throw new InvalidInputException("the folder holds no CSV file such as A.csv");
    }
    Map<String, Node> members = new LinkedHashMap<>(tables(contents, notes, layout).members());
    for (Path path : files) {
      String file = String.valueOf(path.getFileName());
      if (UNREAD.matcher(file).matches() && layout.misses(stem(file), members.keySet())) {
        members.put(
            stem(file),
            new Node.Unreadable(
                file + " is not read in a folder: save it as " + stem(file) + ".csv"));
      }
    }
    return new Node.Group(members);
  }

  /** The matrices of these files. One that cannot be read is refused only if it is needed. */
  static Node.Group tables(Map<String, byte[]> contents, Consumer<String> notes, Layout layout) {
    Tables tables =
        new Tables(
            (file, size, settled) -> {
              Map<String, Size> byStem = new LinkedHashMap<>();
              settled.forEach((other, known) -> byStem.put(stem(other), known));
              return layout.fits(stem(file), size, byStem);
            });
    Map<String, Node> values = new TreeMap<>();
    contents.forEach(
        (file, bytes) -> {
          try {
            if (NpyArray.recognises(bytes)) {
              values.put(file, NpyArray.read(bytes));
            } else {
              String text = Decoding.text(bytes, note -> notes.accept(file + ": " + note));
              (layout.isWord(text.strip())
                      ? Optional.<Node>of(new Node.Text(text.strip()))
                      : Formats.lone(text))
                  .ifPresentOrElse(
                      value -> values.put(file, value),
                      () -> tables.add(file, Cells.requireSmall(text, 2 * Limits.SIDE)));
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
}
