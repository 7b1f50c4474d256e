package dev.nehari.cli;

import dev.nehari.crosscheck.Finding;
import dev.nehari.crosscheck.Judgement;
import dev.nehari.crosscheck.Report;
import dev.nehari.crosscheck.Standard;
import dev.nehari.crosscheck.Verdict;
import dev.nehari.golden.Case;
import dev.nehari.system.Plant;
import java.util.List;
import java.util.stream.Collectors;

/** Judgements for a person to read. */
final class CheckSummary {
  private CheckSummary() {}

  static String of(Plant plant, Judgement judgement, Standard standard) {
    Table table =
        new Table(column -> column >= 1 && column <= 3)
            .row("quantity", "digits", "attainable", "required", "verdict");
    judgement
        .quantities()
        .forEach(
            (name, found) ->
                table.row(
                    name,
                    "" + found.digits(),
                    "" + found.attainable(),
                    "" + found.required(),
                    found.verdict().id()));
    return SolutionSummary.heading(plant)
        + rule(standard)
        + (judgement.quantities().isEmpty() ? "" : table.render() + "\n")
        + lines(judgement.diagnosis())
        + "Verdict: "
        + judgement.verdict().id()
        + "\n";
  }

  static String of(Report report, Standard standard) {
    Table table =
        new Table(column -> column > 0)
            .row("family", "pass", "fail", "undecided", "median digits", "fewest digits");
    for (String family : report.cases().keySet().stream().map(Case::familyOf).distinct().toList()) {
      Report part = report.only(id -> Case.familyOf(id).equals(family));
      // A case counts with its worst quantity, among those that it can judge.
      List<Double> digits =
          part.cases().values().stream()
              .flatMap(
                  judgement ->
                      judgement.quantities().values().stream()
                          .filter(found -> found.verdict() != Verdict.UNDECIDED)
                          .map(Finding::digits)
                          .min(Double::compare)
                          .stream())
              .sorted()
              .toList();
      table.row(
          family,
          "" + part.count(Verdict.PASS),
          "" + part.count(Verdict.FAIL),
          "" + part.count(Verdict.UNDECIDED),
          digits.isEmpty() ? "-" : "" + digits.get(digits.size() / 2),
          digits.isEmpty() ? "-" : "" + digits.get(0));
    }
    boolean onlyHard =
        report.verdict() == Verdict.FAIL
            && report.only(id -> !Case.isIllConditioned(id)).verdict() == Verdict.PASS;
    String hint =
        onlyHard
            ? "Only ill-conditioned families fail, which points to a method that loses digits and"
                + " not to a wrong formula.\n"
                + "--family "
                + Case.WELL_CONDITIONED
                + " leaves them out.\n"
            : "";
    long unlisted = report.count(Verdict.FAIL) - report.firstFailures().size();
    return rule(standard)
        + table.render()
        + "\n"
        + lines(report.firstFailures())
        + (unlisted > 0 ? "And " + unlisted + " more: --json lists all.\n" : "")
        + hint
        + "Verdict: "
        + report.verdict().id()
        + " ("
        + report.count(Verdict.PASS)
        + " pass, "
        + report.count(Verdict.FAIL)
        + " fail, "
        + report.count(Verdict.UNDECIDED)
        + " cannot judge)\n";
  }

  private static String rule(Standard standard) {
    return "Judged as "
        + standard
        + ", with a margin of "
        + standard.margin()
        + " digits below what is attainable.\n\n";
  }

  private static String lines(List<String> sentences) {
    return sentences.stream()
        .map(sentence -> Console.printable(sentence) + "\n")
        .collect(Collectors.joining());
  }
}
