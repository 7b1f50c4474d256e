package dev.nehari.cli;

import dev.nehari.analysis.Comparison;
import dev.nehari.analysis.Contender;
import dev.nehari.analysis.Metric;
import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.Decimals;
import dev.nehari.report.Page;
import dev.nehari.report.Studies;
import dev.nehari.solver.Designer;
import dev.nehari.system.Plant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code nehari compare}. */
@Command(
    name = "compare",
    description = "Five controllers by four metrics.",
    footer = {
      "%nExample:",
      "  nehari compare examples/two-masses.json examples/cart-pendulum.json --report report.html"
    })
final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "PLANT",
      arity = "1..*",
      description = "Plant files, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private PlantOptions plants;
  @Mixin private StudyOptions study;

  CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    study.prepare(files);
    // Every plant is checked before any is worked on.
    List<Designer> designers = files.stream().map(this::designer).toList();
    List<Comparison> comparisons =
        Jobs.map(console, "compare", designers, Jobs.cores(), Comparison::of);
    comparisons.forEach(comparison -> console.notes(comparison.plant().notes()));
    study.emit(
        console,
        Studies.document(comparisons),
        () -> summary(comparisons),
        () -> Studies.csv(comparisons),
        () -> Page.of(comparisons));
    return Main.OK;
  }

  private Designer designer(String file) {
    Plant plant = plants.read(console, file);
    try {
      return new Designer(plant.unweighted(), study.causality(), study.digits());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static String summary(List<Comparison> comparisons) {
    StringBuilder text = new StringBuilder();
    for (Comparison comparison : comparisons) {
      Table table =
          new Table(column -> column > 0)
              .row(
                  Stream.concat(
                          Stream.of("controller"),
                          Arrays.stream(Metric.values()).map(metric -> metric.id() + "  "))
                      .toList());
      for (Contender contender : Contender.values()) {
        table.row(
            Stream.concat(
                    Stream.of(contender.id()),
                    Arrays.stream(Metric.values())
                        .map(
                            metric ->
                                Decimals.format(comparison.get(contender, metric))
                                    + (comparison.best(metric).contains(contender) ? " *" : "  ")))
                .toList());
      }
      text.append(SolutionSummary.heading(comparison.plant()))
          .append('\n')
          .append(table.render())
          .append('\n');
    }
    return text + "* marks the best of a column, the noncausal controller aside.\n";
  }
}
