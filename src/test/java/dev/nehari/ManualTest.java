package dev.nehari;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.testing.Plants;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The manual's Java example runs, and is the code that the manual shows. */
class ManualTest {
  @Test
  void theJavaExampleRuns() throws IOException, InterruptedException {
    Path example = Path.of("examples/SolveExample.java");
    String manual = Files.readString(Path.of("docs/java.md"));
    assertThat(
            Files.readAllLines(example).stream()
                .filter(line -> line.startsWith("    "))
                .map(String::strip))
        .isNotEmpty()
        .allMatch(manual::contains);

    String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                launcher, "-cp", System.getProperty("java.class.path"), example.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output)
        .startsWith(
            Nehari.solve(Plants.plant("1 1; 0 1", "1/2; 1"), 30).value() + System.lineSeparator());
  }
}
