package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import dev.nehari.crosscheck.Program;
import dev.nehari.crosscheck.Runner;
import dev.nehari.crosscheck.Standard;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how another implementation is run and judged. */
final class Judging {
  @Option(
      names = "--run",
      paramLabel = "COMMAND",
      description =
          "The other implementation. It gets the paths of a plant file and of a result file to"
              + " write.")
  private @Nullable String command;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description = "Its arithmetic: binary64 (default), binary32, or a number of digits.")
  private String precision = "binary64";

  @Option(
      names = "--require-digits",
      paramLabel = "D",
      description = "Demand D correct digits, whatever is attainable.")
  private @Nullable Double required;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time that COMMAND has for one plant (default 30).")
  private double timeout = 30;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Plants at once (default: one for each core).")
  private int jobs = Jobs.cores();

  int jobs() {
    return jobs;
  }

  Standard standard() {
    Standard standard =
        switch (precision.toLowerCase(Locale.ROOT)) {
          case "binary64", "double" -> Standard.binary64();
          case "binary32", "single" -> Standard.binary32();
          default -> {
            if (!precision.matches("\\d{1,9}")) {
              throw new InvalidInputException(
                  "--precision must be binary64, binary32 or a number of digits, found "
                      + precision);
            }
            yield Standard.ofDigits(Integer.parseInt(precision));
          }
        };
    return required == null ? standard : standard.requiring(required);
  }

  Optional<Runner> runner(Standard standard) {
    return Optional.ofNullable(command)
        .map(
            line ->
                new Runner(
                    new Program(line), standard, Duration.ofMillis((long) (timeout * 1000))));
  }
}
