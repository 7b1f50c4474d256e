package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import dev.nehari.io.AtomicFile;
import dev.nehari.io.FileErrors;
import dev.nehari.io.JsonWriter;
import dev.nehari.io.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose where a result goes, and in what form. */
final class Output {
  @Option(names = "--json", description = "Print one JSON document in place of the summary.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write the JSON document to this file.")
  private @Nullable Path file;

  /** Refuses, before any work, a file that cannot be written or that is one of the inputs. */
  void prepare(List<String> inputs) {
    if (file != null && file.toString().equals("-")) {
      file = null;
      json = true;
    }
    if (file != null) {
      requireSafe(file, inputs);
    }
  }

  static void requireSafe(Path target, List<String> inputs) {
    AtomicFile.requireWritable(target);
    for (String input : inputs) {
      try {
        if (Files.isRegularFile(target)
            && Files.exists(Console.path(input))
            && Files.isSameFile(target, Console.path(input))) {
          throw new InvalidInputException(
              "cannot write " + target + ": it is an input of this command");
        }
      } catch (IOException e) {
        throw new InvalidInputException(input + ": " + FileErrors.reason(e), e);
      }
    }
  }

  /** Prints the result first, so that it is not lost if the file cannot be written. */
  void emit(Console console, Map<String, Object> document, Supplier<String> summary) {
    emit(console, document, summary, Map.of());
  }

  boolean isJson() {
    return json;
  }

  /** The same, with other forms of the file by the ending of its name. */
  void emit(
      Console console,
      Map<String, Object> document,
      Supplier<String> summary,
      Map<String, Supplier<byte[]>> forms) {
    console.out().print(json ? JsonWriter.write(document) : summary.get());
    console.out().flush();
    if (file != null) {
      AtomicFile.write(
          file,
          forms
              .getOrDefault(
                  Source.extension(file),
                  () -> JsonWriter.write(document).getBytes(StandardCharsets.UTF_8))
              .get());
    }
  }
}
