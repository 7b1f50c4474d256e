package dev.nehari.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The adapters and the golden files of the release c002b83 keep working. */
class CheckReleasedTest {
  /** Vectors as that release wrote them. */
  private static final String VECTORS = "src/test/resources/released/golden.json";

  @Test
  void itsVectorsVerify() {
    assertThat(Invocation.of("golden", "verify", VECTORS).exits(0).out())
        .contains("10 vectors: 0 differences");
  }

  /** The digests hold the two files to the release, so {@code .ci/adapters} runs those too. */
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scipy_adapter.py | bad92d62ccd41090 | /usr/bin/python3 | -c "import scipy"
          octave_adapter.m | b887d30ac9dfec07 | octave -q -H     | --eval "pkg load control"
          """)
  void itsAdaptersPass(String name, String digest, String program, String probe) throws Exception {
    Path adapter = Path.of("examples", name);
    assertThat(
            HexFormat.of()
                .formatHex(
                    MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(adapter))))
        .startsWith(digest);
    assumeTrue(
        new ProcessBuilder("sh", "-c", program + " " + probe + " >/dev/null 2>&1").start().waitFor()
            == 0,
        program + " or its library is not installed");
    assertThat(
            Invocation.of(
                    "check",
                    "--run",
                    program + " " + adapter,
                    "--vectors",
                    VECTORS,
                    "--timeout",
                    600)
                .exits(0)
                .out())
        .contains("10 pass, 0 fail", "controller");
  }
}
