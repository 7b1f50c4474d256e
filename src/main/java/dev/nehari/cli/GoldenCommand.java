package dev.nehari.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code nehari golden}, which only groups its two commands. */
@Command(
    name = "golden",
    description = "Writes the golden vectors, or recomputes them and compares.",
    footer = {
      "%nExamples:",
      "  nehari golden generate --out vectors",
      "  nehari golden verify vectors"
    })
final class GoldenCommand {
  static CommandLine of(Console console) {
    return new CommandLine(new GoldenCommand())
        .addSubcommand(new GenerateCommand(console))
        .addSubcommand(new RecomputeCommand(console));
  }
}
