package dev.nehari.crosscheck;

import static dev.nehari.testing.Numbers.exact;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Plant;
import dev.nehari.testing.Numbers;
import dev.nehari.testing.Plants;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each known slip is planted, and the check must locate it and name it. */
class SlipsTest {
  static final Plant PLANT =
      Plants.plant("0.75 0.5 0; 0 0.5 0.25; -0.25 0 0.5", "1 0; 0 0.5; 0.5 1")
          .withBw(exact("2; 2; -1"))
          .withQ(exact("3 1 0; 1 2 0.5; 0 0.5 1"))
          .withR(exact("2 0.5; 0.5 1"));

  private static void assertNamed(
      Plant plant, Submission submission, String firstWrong, String words) {
    Judgement judgement = Nehari.check(plant, submission, Standard.binary64());
    assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judgement.firstWrong()).as("%s", judgement.diagnosis()).contains(firstWrong);
    assertThat(String.join(" ", judgement.diagnosis())).contains(words);
  }

  @Test
  void withNoSlipEverythingPasses() {
    Judgement judgement =
        Nehari.check(PLANT, Doubles.submit(new Doubles("").solve(PLANT)), Standard.binary64());
    assertThat(judgement.quantities())
        .hasSize(13)
        .allSatisfy(
            (name, finding) -> assertThat(finding.verdict()).as(name).isEqualTo(Verdict.PASS));
    assertThat(judgement.diagnosis()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plus                | AK | sign is reversed in the closed loop
          transposed A        | P  | A is used transposed
          no R                | P  | R is ignored, as if
          no R in T           | T  | R is ignored in the equation of T
          other root          | P  | non-stabilising root
          Z1                  | Z1 | Lyapunov equation of Z1 is transposed
          Pi                  | Pi | Lyapunov equation of Pi is transposed
          Z1 Pi               | Z1 | both Lyapunov equations
          remark              | T  | Remark 1
          gain                | KM | Lemma 3 as printed, an erratum: it lacks
          gain inside         | M  | the equation of M uses KM
          riccati             | M  | Riccati equation of the paper's Lemma 3
          gain inside riccati | M  | both errata
          """)
  void aSlipInTheChainIsFoundAlsoFromTheLastNumberAlone(
      String slip, String firstWrong, String words) {
    Map<String, Matrix> values = new Doubles(slip).solve(PLANT);
    assertNamed(PLANT, Doubles.submit(values), firstWrong, words);
    String last = values.containsKey("ratio") ? "ratio" : slip.equals("plus") ? "AK" : "Klqr";
    assertNamed(PLANT, Doubles.submit(Map.of(last, values.get(last))), last, words);
  }

  @Test
  void aSlipInWritingOneQuantityIsNamed() {
    Map<String, Matrix> right = new Doubles("").solve(PLANT);
    Matrix k = right.get("Klqr");
    Matrix ratio = right.get("ratio");
    BiFunction<String, Matrix, Submission> changed =
        (name, value) -> Doubles.submit(right).with(name, ExactMatrix.of(value));
    assertNamed(PLANT, changed.apply("Klqr", k.negate()), "Klqr", "the gain's sign");
    assertNamed(PLANT, changed.apply("Klqr", k.transpose()), "Klqr", "transposed");
    assertNamed(PLANT, changed.apply("AT", right.get("AT").transpose()), "AT", "column-major");
    assertNamed(
        PLANT,
        changed.apply(
            "Klqr",
            Matrix.of(2, 3, k.precision(), (i, j) -> k.get((3 * i + j) % 2, (3 * i + j) / 2))),
        "Klqr",
        "column-major");
    assertNamed(
        PLANT,
        changed.apply("Klqr", PLANT.r().at(k.precision()).sqrt().times(k)),
        "Klqr",
        "scaled input");
    assertNamed(
        PLANT, changed.apply("ratio", ratio.minus(Numbers.matrix("1"))), "ratio", "without its 1");
    assertNamed(PLANT, changed.apply("ratio", ratio.sqrt()), "ratio", "square root of the ratio");
    assertNamed(
        PLANT, changed.apply("U", right.get("U").times(Real.of(1 + 1e-7))), "U", "loose tolerance");
    assertNamed(PLANT, changed.apply("U", right.get("U").times(Real.of(3))), "U", "no known slip");
  }

  @Test
  void theOtherErrataAreNamed() {
    assertNamed(
        Plants.plant("0", "2"), Submission.empty().with("ratio", 2.6), "ratio", "Theorem 3");
    Plant delay = Plants.plant("0 1; 0 0", "0; 1").withBw(exact("1; 0"));
    assertNamed(
        delay,
        Submission.empty().with("ratio", 1.5).with("Kgamma", new double[][] {{Double.NaN}, {0}}),
        "Kgamma",
        "that matrix is singular");
  }

  @Test
  void theOtherRootOfAScalarEquationIsNamed() {
    // P = 1 + 4P/(1 + P) has the roots 2 ± √5, and so has T.
    for (String name : List.of("P", "T")) {
      assertNamed(
          Plants.plant("2", "1"),
          Submission.empty().with(name, 2 - Math.sqrt(5)),
          name,
          "non-stabilising");
    }
  }
}
