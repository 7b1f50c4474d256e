package dev.nehari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The commands that work on all cores give the same bytes on one and on four. A JVM fixes its count
 * of processors as it starts, so each run is a process of its own.
 */
class ThreadsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compare --curves curves.csv --report page.html",
        "simulate --steps 50 --trials 9 --digits 12 --curves curves.csv --report page.html",
        "verify --digits 12"
      })
  void theBytesDoNotDependOnTheProcessors(String command) throws IOException, InterruptedException {
    Map<String, String> alone = written(command, 1);
    assertThat(alone.get("out")).contains("\"format\"");
    assertThat(written(command, 4)).isEqualTo(alone);
  }

  /** Both streams and every file of a run, by their names. */
  private Map<String, String> written(String command, int processors)
      throws IOException, InterruptedException {
    Path own = Files.createDirectory(folder.resolve("on" + processors));
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:ActiveProcessorCount=" + processors,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    words.addAll(List.of(command.split(" ", -1)));
    words.addAll(
        List.of(Path.of("examples/two-masses.json").toAbsolutePath().toString(), "--json"));
    Process process =
        new ProcessBuilder(words)
            .directory(own.toFile())
            .redirectOutput(own.resolve("out").toFile())
            .redirectError(own.resolve("err").toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(own.resolve("err"))).isZero();
    Map<String, String> written = new TreeMap<>();
    try (Stream<Path> files = Files.list(own)) {
      for (Path file : files.toList()) {
        written.put(own.relativize(file).toString(), Files.readString(file));
      }
    }
    return written;
  }
}
