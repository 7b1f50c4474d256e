package dev.nehari.io;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;

/** A file or a stream to read a document from. Every error that it raises starts with its name. */
@Internal
public final class Source {
  private final String label;
  private final String stem;
  private final Supplier<Node> reader;

  private Source(String label, String stem, Supplier<Node> reader) {
    this.label = label;
    this.stem = stem;
    this.reader = reader;
  }

  /** A file. */
  public static Source of(Path path) {
    String stem = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new Source(
        path.toString(),
        stem,
        () -> {
          try (InputStream in = Files.newInputStream(path)) {
            return parse(in);
          } catch (IOException e) {
            throw new InvalidInputException(FileErrors.reason(e), e);
          }
        });
  }

  /** Standard input. */
  public static Source of(InputStream in) {
    return new Source(
        "standard input",
        "plant",
        () -> {
          try {
            return parse(in);
          } catch (IOException e) {
            throw new InvalidInputException(FileErrors.reason(e), e);
          }
        });
  }

  private static Node parse(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new InvalidInputException("larger than the limit of 64 MB");
    }
    return JsonReader.read(new String(bytes, StandardCharsets.UTF_8));
  }

  /** The file's name without its extension. */
  public String stem() {
    return stem;
  }

  /** Reads the document and gives it a meaning. */
  public <T> T interpret(Function<Node, T> meaning) {
    try {
      return meaning.apply(reader.get());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(label + ": " + e.getMessage(), e);
    }
  }
}
