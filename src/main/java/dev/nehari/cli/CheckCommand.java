package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import dev.nehari.crosscheck.Checker;
import dev.nehari.crosscheck.Judgement;
import dev.nehari.crosscheck.Report;
import dev.nehari.crosscheck.Reports;
import dev.nehari.crosscheck.Runner;
import dev.nehari.crosscheck.Standard;
import dev.nehari.crosscheck.Submission;
import dev.nehari.crosscheck.Verdict;
import dev.nehari.golden.Case;
import dev.nehari.golden.Stored;
import dev.nehari.golden.Suite;
import dev.nehari.io.AtomicFile;
import dev.nehari.system.Plant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nehari check}. */
@Command(
    name = "check",
    description = "Judges another implementation's numbers, and says where they go wrong.",
    footer = {
      "%nExamples:",
      "  nehari check plant.json my-result.json",
      "  nehari check --run 'python3 examples/scipy_adapter.py' --junit report.xml"
    })
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "PLANT RESULT",
      hideParamSyntax = true,
      arity = "0..2",
      description = "A plant, and any subset of the members of its solution.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--vectors",
      paramLabel = "PATH",
      description =
          "With --run: a file or folder of golden vectors, in place of the standard ones.")
  private @Nullable Path vectors;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      split = ",",
      description = "With --run: only these families or ids.")
  private List<String> families = new ArrayList<>();

  @Option(names = "--junit", paramLabel = "FILE", description = "With --run: also write JUnit XML.")
  private @Nullable Path junit;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "The digits of the reference, and so the most that are counted (default 50).")
  private int digits = 50;

  @Mixin private Judging judging;
  @Mixin private PlantOptions plants;
  @Mixin private Output output;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    output.prepare(files);
    Standard standard = judging.standard().countingTo(digits);
    Optional<Runner> runner = judging.runner(standard);
    if (runner.isPresent()
        ? !files.isEmpty()
        : files.size() != 2 || vectors != null || junit != null || !families.isEmpty()) {
      throw new InvalidInputException(
          "give either PLANT and RESULT, or --run COMMAND with its options");
    }
    return switch (runner.isPresent() ? run(runner.get(), standard) : checkOne(standard)) {
      case PASS -> Main.OK;
      case FAIL -> Main.FAILED;
      case UNDECIDED -> Main.UNDECIDED;
    };
  }

  private Verdict checkOne(Standard standard) {
    Plant plant = plants.read(console, files.get(0)).unweighted();
    Submission submission =
        console
            .source(files.get(1))
            .interpret(Submission::of, note -> console.notes(List.of(note)));
    Judgement judgement =
        Progress.watch(console, "check", stage -> Checker.check(plant, submission, standard));
    console.notes(plant.notes());
    output.emit(
        console,
        Reports.document(judgement, standard),
        () -> CheckSummary.of(plant, judgement, standard));
    return judgement.verdict();
  }

  private Verdict run(Runner runner, Standard standard) {
    if (junit != null) {
      Output.requireSafe(junit, vectors == null ? List.of() : List.of(vectors.toString()));
    }
    List<Case> cases =
        Case.select(
            vectors == null
                ? Suite.standard()
                : Stored.read(vectors).stream().map(Stored::item).toList(),
            families);
    Report report =
        Report.of(cases, Jobs.map(console, "check", cases, judging.jobs(), runner::run));
    output.emit(
        console, Reports.document(report, standard), () -> CheckSummary.of(report, standard));
    if (junit != null) {
      AtomicFile.write(junit, Reports.junit(report));
    }
    return report.verdict();
  }
}
