package dev.nehari.io;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.matrix.ExactMatrix;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A file or a stream to read from. Every error that it raises starts with its name. */
@Internal
public final class Source {
  /** A way to get at the bytes. */
  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String label;
  private final String stem;
  private final Opener opener;

  private Source(String label, String stem, Opener opener) {
    this.label = label;
    this.stem = stem;
    this.opener = opener;
  }

  /** A file. */
  public static Source of(Path path) {
    return new Source(
        path.toString(),
        String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
        () -> Files.newInputStream(path));
  }

  /** Standard input. */
  public static Source of(InputStream in) {
    return new Source("standard input", "plant", () -> in);
  }

  /** The ending of a file's name in lower case, with its dot, or nothing. */
  public static String extension(Path path) {
    return String.valueOf(path.getFileName())
        .replaceFirst("(?s)^.*?(\\.[^.]*)?$", "$1")
        .toLowerCase(Locale.ROOT);
  }

  /** The file's name without its extension. */
  public String stem() {
    return stem;
  }

  /** Reads the document and gives it a meaning. */
  public <T> T interpret(Function<Node, T> meaning) {
    return labelled(() -> meaning.apply(JsonReader.read(Decoding.text(bytes(), note -> {}))));
  }

  /** Reads a table of numbers that should have this many columns. */
  public ExactMatrix table(int columns, Consumer<String> notes) {
    Consumer<String> named = note -> notes.accept(label + ": " + note);
    return labelled(() -> new Delimited(Decoding.text(bytes(), named), columns == 1).matrix(named));
  }

  private byte[] bytes() {
    try (InputStream in = opener.open()) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new InvalidInputException("larger than the limit of 64 MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new InvalidInputException(FileErrors.reason(e), e);
    }
  }

  private <T> T labelled(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(label + ": " + e.getMessage(), e);
    }
  }
}
