package dev.nehari.cli;

import dev.nehari.audit.Certificate;
import dev.nehari.document.Audit;
import dev.nehari.document.CertificateFile;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code nehari audit}. */
@Command(
    name = "audit",
    description = "Checks a certificate in exact arithmetic, and says what it proves.",
    footer = {
      "%nExamples:",
      "  nehari audit certificate.json",
      "  nehari audit certificate.json --coq --emit proof"
    })
final class AuditCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A certificate, or - for standard input.")
  private String file;

  @Mixin private Output output = new Output();

  AuditCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    output.prepare(List.of(file));
    Certificate certificate = CertificateFile.read(console.source(file));
    Audit audit = Progress.watch(console, "audit", stage -> Audit.of(certificate));
    output.emit(console, audit.document(), audit::toString);
    return audit.holds() ? Main.OK : Main.FAILED;
  }
}
