package dev.nehari.bench;

import dev.nehari.cli.Repeated;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs Nehari as a user does.
 *
 * @param home the project's folder
 */
record Checkout(Path home) {
  private static final int RUNS = 5;
  private static final double SECONDS = 6;

  /** One whole process, with a heap such as "2g". */
  Measurement inHeap(String heap, Object... words) throws IOException, InterruptedException {
    return Measurement.of(Map.of("NEHARI_JAVA_OPTS", "-Xmx" + heap), after(words, launcher()));
  }

  Measurement once(Object... words) throws IOException, InterruptedException {
    return Measurement.of(Map.of(), after(words, launcher()));
  }

  /** The median of five whole processes, or of as many as start within six seconds. */
  Measurement median(Object... words) throws IOException, InterruptedException {
    List<Measurement> runs = new ArrayList<>();
    while (runs.size() < RUNS && runs.stream().mapToDouble(Measurement::seconds).sum() < SECONDS) {
      runs.add(once(words));
    }
    runs.sort(Comparator.comparingDouble(Measurement::seconds));
    return runs.get(runs.size() / 2);
  }

  /** The seconds of a command in a JVM that has started. */
  double warm(Object... words) throws IOException, InterruptedException {
    Object[] command =
        after(
            words,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:+UseSerialGC",
            "-Xmx2g",
            "-cp",
            System.getProperty("java.class.path"),
            Repeated.class.getName());
    return Double.parseDouble(Measurement.of(Map.of(), command).output());
  }

  Path peer(String file) {
    return home.resolve("src/bench/peers").resolve(file);
  }

  private Path launcher() {
    return home.resolve("nehari");
  }

  /** The first words, and then the others. */
  static Object[] after(Object[] others, Object... first) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(others)).toArray();
  }
}
