package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import dev.nehari.io.AtomicFile;
import dev.nehari.synthesis.Causality;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code compare} and {@code simulate} share. */
final class StudyOptions {
  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Correct significant digits (default 6).")
  private int digits = 6;

  @Option(names = "--causal", description = "Let the controllers see the present disturbance.")
  private boolean causal;

  @Option(
      names = "--csv",
      description = "Print CSV in place of the summary. --out FILE.csv writes it.")
  private boolean csv;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write one self-contained page with the table and the plots.")
  private @Nullable Path report;

  @Mixin private Output output;

  int digits() {
    return digits;
  }

  Causality causality() {
    return causal ? Causality.CAUSAL : Causality.STRICT;
  }

  void prepare(List<String> inputs) {
    output.prepare(inputs);
    if (csv && output.isJson()) {
      throw new InvalidInputException(
          "--csv and --json both claim standard output: write one with --out");
    }
    if (report != null) {
      Output.requireSafe(report, inputs);
    }
  }

  void emit(
      Console console,
      Map<String, Object> document,
      Supplier<String> summary,
      Supplier<String> table,
      Supplier<String> page) {
    output.emit(
        console,
        document,
        csv ? table : summary,
        Map.of(".csv", () -> table.get().getBytes(StandardCharsets.UTF_8)));
    if (report != null) {
      AtomicFile.write(report, page.get());
    }
  }
}
