package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import dev.nehari.input.PlantReader;
import dev.nehari.matrix.Rational;
import dev.nehari.system.Plant;
import dev.nehari.system.Sampling;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a plant file is to be taken. */
final class PlantOptions {
  @Option(
      names = "--dt",
      paramLabel = "H",
      description = "Take the plant as continuous, and sample it with this step.")
  private @Nullable String step;

  @Option(
      names = "--hold",
      paramLabel = "zoh|foh",
      description = "With --dt: zero-order (default) or first-order hold.")
  private Sampling.@Nullable Hold hold;

  @Option(names = "--raw-bw", description = "With --dt: leave Bw as it is.")
  private boolean rawBw;

  Plant read(Console console, String file) {
    if (step == null && (hold != null || rawBw)) {
      throw new InvalidInputException("--hold and --raw-bw need --dt");
    }
    return PlantReader.read(console.source(file), Optional.ofNullable(step).map(this::sampling));
  }

  private Sampling sampling(String text) {
    try {
      return new Sampling(
          Rational.parse(text), Objects.requireNonNullElse(hold, Sampling.Hold.ZOH), rawBw);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("--dt: " + e.getMessage(), e);
    }
  }
}
