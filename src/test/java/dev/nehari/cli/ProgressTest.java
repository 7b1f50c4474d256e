package dev.nehari.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a terminal shows of a long job. */
class ProgressTest {
  @Test
  @Timeout(60)
  void aLongJobShowsItsStageAndThenClearsTheLine() {
    StringWriter err = new StringWriter();
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            true);
    String answer =
        Progress.watch(
            terminal,
            "solve",
            stage -> {
              stage.accept("certifying");
              while (!err.toString().contains("certifying")) {
                LockSupport.parkNanos(10_000_000);
              }
              return "done";
            });
    assertThat(answer).isEqualTo("done");
    assertThat(err.toString()).startsWith("\rsolve: 1 s").endsWith(" \r").doesNotContain("\n");
  }
}
