package dev.nehari.crosscheck;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Plant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Judges one submission for one plant. */
@Internal
public final class Checker {
  static final String SINGULAR_GAIN =
      "the paper's Kgamma inverts I - AK Z* AK' Pi, an erratum, since on this plant that matrix is"
          + " singular or lambda is 0. Solve the consistent system for the least Kgamma' Pi Kgamma";

  private final Reference reference;
  private final Standard standard;
  private final Submission submission;
  private final Map<String, Finding> findings = new LinkedHashMap<>();
  private final List<String> diagnosis = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private Checker(Reference reference, Standard standard, Submission submission) {
    this.reference = reference;
    this.standard = standard;
    this.submission = submission;
  }

  /**
   * The judgement. A plant that breaks a hypothesis which the submitted quantities need is refused.
   */
  public static Judgement check(Plant plant, Submission submission, Standard standard) {
    List<Quantity> quantities = submission.quantities();
    if (submission.refusal().isPresent()) {
      return refused(plant, submission.refusal().get(), standard);
    }
    if (quantities.isEmpty()) {
      return Judgement.of(
          Verdict.FAIL,
          "The result holds nothing to check"
              + (submission.ignored().isEmpty()
                  ? ""
                  : ", only " + String.join(", ", submission.ignored()))
              + ": "
              + Submission.names()
              + ".");
    }
    Checker checker =
        new Checker(
            new Reference(
                plant, standard, quantities.stream().allMatch(Quantity::needsOnlyTheRegulator)),
            standard,
            submission);
    quantities.forEach(checker::judge);
    return checker.conclude();
  }

  private static Judgement refused(Plant plant, String reason, Standard standard) {
    Reference reference = new Reference(plant, standard, false);
    boolean hopeless =
        standard.required().isEmpty()
            && standard.demand(
                    Math.min(
                        reference.attainable(Quantity.RATIO), reference.inherited(Quantity.RATIO)))
                < 1;
    return Judgement.of(
        hopeless ? Verdict.UNDECIDED : Verdict.FAIL,
        "A valid plant was refused ("
            + reason
            + ")."
            + (hopeless
                ? " This case cannot judge that: too little is attainable in " + standard + "."
                : ""));
  }

  private void judge(Quantity quantity) {
    ControllerJudge judge =
        quantity == Quantity.CONTROLLER ? new ControllerJudge(reference, standard) : null;
    double attainable = judge == null ? reference.attainable(quantity) : judge.attainable();
    double required = standard.demand(Math.min(attainable, reference.inherited(quantity)));
    boolean ambiguous =
        (quantity == Quantity.KGAMMA || quantity == Quantity.FGAMMA) && reference.gainIsNotUnique();
    try {
      if (judge != null) {
        Finding finding = record(quantity, judge.digits(submission), attainable, required);
        (finding.verdict() == Verdict.FAIL ? diagnosis : remarks).addAll(judge.remarks());
      } else if (ambiguous) {
        read(quantity);
        findings.put(quantity.id(), new Finding(0, 0, 0, Verdict.UNDECIDED));
        remarks.add(
            quantity.id() + " is not unique on this plant, so only a controller can be judged.");
      } else {
        judgeMatrix(quantity, attainable, required);
      }
    } catch (InvalidInputException notNumbers) {
      reject(quantity, attainable, required, notNumbers.getMessage() + "");
      if (reference.gainIsNotUnique() && quantity.compareTo(Quantity.KGAMMA) >= 0) {
        diagnosis.add("Likely cause: " + SINGULAR_GAIN + ".");
      }
    }
  }

  private Matrix read(Quantity quantity) {
    Matrix right = reference.value(quantity);
    return submission
        .field(quantity.id())
        .orElseThrow()
        .shaped(right.rows(), right.columns())
        .at(right.precision());
  }

  private void judgeMatrix(Quantity quantity, double attainable, double required) {
    Matrix right = reference.value(quantity);
    Matrix found = read(quantity);
    boolean first = diagnosis.isEmpty();
    Finding finding =
        found.shape().equals(right.shape())
            ? record(quantity, reference.commonDigits(quantity, found, right), attainable, required)
            : reject(
                quantity,
                attainable,
                required,
                "it must be " + right.shape() + ", found " + found.shape());
    if (first && finding.verdict() == Verdict.FAIL) {
      List<String> causes = Diagnosis.of(reference, quantity, found, finding);
      IntStream.range(0, causes.size())
          .forEach(
              i ->
                  diagnosis.add(
                      (i == 0 ? "Likely cause: " : "Or, with the same numbers: ")
                          + causes.get(i)
                          + "."));
      if (causes.isEmpty()) {
        diagnosis.add(
            finding.digits() >= 3
                ? "Its leading digits are right, which points to a loose tolerance, a lower"
                    + " precision or an unstable method."
                : "Its numbers match no known slip.");
      }
    }
  }

  private Finding record(Quantity quantity, double digits, double attainable, double required) {
    boolean judgeable = required >= 1 || standard.required().isPresent();
    double bar =
        standard
            .required()
            .orElse(Finding.tenths(judgeable ? required : standard.digits() - standard.margin()));
    Verdict verdict =
        Finding.tenths(digits) >= bar ? Verdict.PASS : judgeable ? Verdict.FAIL : Verdict.UNDECIDED;
    Finding finding =
        new Finding(
            Finding.tenths(digits), Finding.tenths(attainable), judgeable ? bar : 0, verdict);
    if (verdict == Verdict.FAIL && diagnosis.isEmpty()) {
      diagnosis.add(
          quantity.id()
              + " is the first wrong quantity: it has "
              + finding.digits()
              + " correct digits, "
              + finding.attainable()
              + " are attainable, and "
              + finding.required()
              + " are required.");
    }
    findings.put(quantity.id(), finding);
    return finding;
  }

  /** NaN or a wrong shape fails however hard the plant is. */
  private Finding reject(Quantity quantity, double attainable, double required, String reason) {
    diagnosis.add(
        quantity.id()
            + (diagnosis.isEmpty() ? " is the first wrong quantity: " : " is wrong too: ")
            + reason
            + ".");
    Finding finding =
        new Finding(0, Finding.tenths(attainable), Finding.tenths(required), Verdict.FAIL);
    findings.put(quantity.id(), finding);
    return finding;
  }

  private Judgement conclude() {
    List<String> hopeless =
        findings.entrySet().stream()
            .filter(entry -> entry.getValue().verdict() == Verdict.UNDECIDED)
            .map(Map.Entry::getKey)
            .filter(name -> remarks.stream().noneMatch(remark -> remark.startsWith(name + " ")))
            .toList();
    if (!hopeless.isEmpty()) {
      diagnosis.add(
          "This case cannot judge "
              + String.join(", ", hopeless)
              + ": too little is attainable in "
              + standard
              + ".");
    }
    diagnosis.addAll(remarks);
    if (!submission.ignored().isEmpty()) {
      diagnosis.add(
          "Not checked, since no quantity has these names: "
              + String.join(", ", submission.ignored())
              + ".");
    }
    return new Judgement(
        Verdict.of(findings.values().stream().map(Finding::verdict).toList()),
        Collections.unmodifiableMap(findings),
        List.copyOf(diagnosis));
  }
}
