package dev.nehari.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One run of a program.
 *
 * @param seconds the time on the wall
 * @param megabytes the peak of its resident memory
 * @param output what it printed
 */
record Measurement(double seconds, long megabytes, String output) {
  /** Runs a command under GNU time, in the present folder. */
  static Measurement of(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("time", "-f", "%M", "-o", "peak.txt"));
    Arrays.stream(command).map(Object::toString).forEach(words::add);
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .redirectOutput(new File("out.txt"))
            .redirectError(new File("err.txt"));
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new IOException(words + " failed: " + Files.readString(Path.of("err.txt")));
    }
    return new Measurement(
        (System.nanoTime() - start) / 1e9,
        Long.parseLong(Files.readString(Path.of("peak.txt")).strip()) >> 10,
        Files.readString(Path.of("out.txt")).strip());
  }

  /** This run of {@code solve}, which must have certified its value. */
  Measurement certified() {
    if (!output.contains("\nCertified")) {
      throw new IllegalStateException("not certified:\n" + output);
    }
    return this;
  }

  /** The mean seconds of one of the {@link Operations}, by JMH on one thread. */
  static double warm(String operation, int size, int digits) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Operations.class.getName() + "." + operation)
                .param("size", Integer.toString(size))
                .param("digits", Integer.toString(digits))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(2)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs(
                    "-XX:+UseSerialGC", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
