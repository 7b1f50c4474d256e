package dev.nehari.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import dev.nehari.system.Signal;
import dev.nehari.system.Weight;
import dev.nehari.testing.Numbers;
import dev.nehari.testing.Plants;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a designer keeps between designs, and what a solution says of its proof. */
class DesignerTest {
  /** The integrator with R = 3/4 has P = 3/2, the ratio 4 and T = 2. */
  private static final Plant WIDE =
      Plants.plant("1", "1").withR(Numbers.exact("3/4")).withBw(Numbers.exact("1 2"));

  @Test
  void eachObjectiveGetsItsOwnPlantAtThePrecisionAskedFor() {
    Designer designer = new Designer(WIDE, Causality.STRICT, 10);
    assertThat(designer.dual(Objective.RATIO, new Precision(64)).model().bw().columns())
        .isEqualTo(1);
    designer.design(Objective.RATIO, new Precision(100));
    assertThat(designer.dual(Objective.REGRET, new Precision(64)).model().bw().columns())
        .isEqualTo(2);
    for (int bits : List.of(64, 100, 400)) {
      Precision precision = new Precision(bits);
      Numbers.assertClose(
          designer.dual(Objective.RATIO, precision).w().get(0, 0),
          Rational.of(1, 3).round(precision),
          precision.digits() - 3);
    }
  }

  @Test
  void aSolutionNamesItsStagesAndItsProof() {
    List<String> stages = new ArrayList<>();
    Solution solution = Solver.solve(WIDE, Objective.RATIO, Causality.CAUSAL, 4, stages::add);
    // 24 bits for the digits, 64 of guard and 80 for the bounds.
    assertThat(stages.get(0)).isEqualTo("solving at 50 digits");
    assertThat(stages.get(1)).isEqualTo("certifying");
    assertThat(solution.certified()).isTrue();
    assertThat(solution.byAgreement()).doesNotContain("value", "P", "T", "Kgamma", "controller.D");
    assertThat(Nehari.solve(WIDE, 4).enclosure())
        .contains(new Bracket(new BigDecimal("3.999"), new BigDecimal("4.001")));
  }

  /** The H2 cost is P·‖Bw‖² = 0.015, and a plant with no input has the ratio 1. */
  @Test
  void onlyTheRatioIsKnownToBeAtLeastOne() {
    Solution small =
        Nehari.solve(WIDE.withBw(Numbers.exact("0.1")), Objective.H2, Causality.STRICT, 3);
    assertThat(small.enclosure())
        .contains(new Bracket(new BigDecimal("0.0149"), new BigDecimal("0.0151")));
    assertThat(small.byAgreement()).isEmpty();
    assertThat(Nehari.solve(Plants.plant("0.5", "0"), 3).enclosure().orElseThrow().lower())
        .isEqualByComparingTo("1");
  }

  @Test
  void aWeightedRegretIsNotCertified() {
    Solution weighted =
        Nehari.solve(
            WIDE.withWeight(Signal.INPUT, Weight.of(Numbers.exact("4"))),
            Objective.REGRET,
            Causality.STRICT,
            5);
    assertThat(weighted.certified()).isFalse();
    assertThat(weighted.byAgreement()).contains("value", "P").doesNotContain("controller.D");
    assertThat(Nehari.solve(WIDE, Objective.REGRET, Causality.STRICT, 5).certified()).isTrue();
  }
}
