package dev.nehari.cli;

import dev.nehari.Nehari;
import dev.nehari.io.Documents;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nehari solve}. */
@Command(
    name = "solve",
    description = "The optimal competitive ratio, its controller, and each matrix on the way.",
    footer = {
      "%nExample:",
      "  nehari solve examples/cart-pendulum.json --digits 100 --out solution.json"
    })
final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "PLANT", description = "A plant file, or - for standard input.")
  private String file;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "Correct significant digits (default 50).")
  private int digits = 50;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "ratio (default), regret, h2 or hinf.")
  private Objective objective = Objective.RATIO;

  @Option(names = "--causal", description = "Let the controller see the present disturbance.")
  private boolean causal;

  @Mixin private PlantOptions plants;
  @Mixin private Output output;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    output.prepare(List.of(file));
    Solution solution =
        Nehari.solve(
            plants.read(console, file),
            objective,
            causal ? Causality.CAUSAL : Causality.STRICT,
            digits);
    console.notes(solution.notes());
    output.emit(console, Documents.of(solution), () -> SolutionSummary.of(solution));
    return Main.OK;
  }
}
