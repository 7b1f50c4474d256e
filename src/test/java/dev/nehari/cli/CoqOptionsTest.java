package dev.nehari.cli;

import org.junit.jupiter.api.Test;

/** The options of {@code audit --coq}. {@code .ci/coq-test} runs the command with Coq itself. */
class CoqOptionsTest {
  @Test
  void anOptionThatCannotBeHonouredIsRefusedBeforeTheFileIsRead() {
    Invocation.of("audit", "absent.json", "--emit", "proof").refuses("--emit needs --coq");
    Invocation.of("audit", "absent.json", "--timeout", "5").refuses("--timeout needs --coq");
    Invocation.of("audit", "absent.json", "--coq", "--timeout", "0").refuses("must be positive");
    Invocation.of("audit", "absent.json", "--coq", "--timeout", "NaN").refuses("must be positive");
  }

  @Test
  void aMalformedFileNeverReachesCoq() {
    Invocation.withInput("{}", "audit", "-", "--coq").refuses("not a certificate");
  }
}
