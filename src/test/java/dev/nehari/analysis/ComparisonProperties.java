package dev.nehari.analysis;

import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.exact;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.lemma.DualFactor;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.H2Control;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.testing.Plants;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five controllers against one another, and against closed forms. */
class ComparisonProperties {
  private static final int DIGITS = 5;

  @Provide
  Arbitrary<Plant> any() {
    return Plants.any();
  }

  private static Comparison compare(Plant plant, Causality causality) {
    return new Comparison(
        new Lineup(new Designer(plant, causality, DIGITS), List.of()), stage -> {});
  }

  /** Each side may be off by one unit. */
  private static void assertNotAbove(BigDecimal low, BigDecimal high) {
    assertThat(low.subtract(high))
        .as("%s above %s", low, high)
        .isLessThanOrEqualTo(high.signum() == 0 ? high : high.ulp().add(low.ulp()));
  }

  @Property(tries = 14)
  void eachControllerWinsItsOwnMetric(@ForAll("any") Plant plant, @ForAll Causality causality) {
    Comparison table = compare(plant, causality);
    for (Objective objective : Objective.values()) {
      Metric metric = Metric.of(objective);
      BigDecimal optimum = Nehari.solve(plant, objective, causality, DIGITS).value();
      assertNotAbove(table.get(new Contender.Optimal(objective), metric).orElseThrow(), optimum);
      assertNotAbove(table.get(Contender.NONCAUSAL, metric).orElseThrow(), optimum);
      Contender.STANDARD.stream()
          .skip(1)
          .forEach(other -> assertNotAbove(optimum, table.get(other, metric).orElseThrow()));
    }
  }

  @Property(tries = 40)
  void causalIsNoWorseThanStrictlyCausal(@ForAll("any") Plant plant, @ForAll Objective objective) {
    assertNotAbove(
        Nehari.solve(plant, objective, Causality.CAUSAL, DIGITS).value(),
        Nehari.solve(plant, objective, Causality.STRICT, DIGITS).value());
  }

  @ParameterizedTest
  @CsvSource({"STRICT,1.0000,0.80000,5.0000", "CAUSAL,0.20000,0,1.0000"})
  void aPlantWithoutMemoryIsWorkedByHand(
      Causality causality, String cost, String regret, String ratio) {
    // An impulse costs 1 unseen and 1/5 seen, at every frequency and for every sensible controller.
    Comparison table = compare(Plants.plant("0", "2"), causality);
    for (Contender contender :
        List.of(Contender.H2, Contender.HINF, Contender.REGRET, Contender.RATIO)) {
      assertThat(
              Arrays.stream(Metric.values())
                  .map(metric -> table.get(contender, metric).orElseThrow().toString()))
          .containsExactly(cost, cost, regret, ratio);
    }
  }

  @Test
  void aResonanceOneBillionthWideIsFound() {
    // A is ρ times a rotation, so it is normal and its resolvent's peak is 1/(1 − ρ), at the angle
    // of (3/5, 4/5).
    Rational radius = Rational.parse("0.999999999");
    Plant plant = Plant.of(exact("0.6 -0.8; 0.8 0.6").times(radius), exact("0; 0"));
    Model model = plant.at(Precision.ofDigits(120));
    Loop loop =
        Loop.of(
            DualFactor.of(model), H2Control.of(Regulator.of(model), Causality.STRICT).controller());
    assertClose(
        Peak.of(loop, Metric.OPERATOR2, peak -> peak.scaled(-80)),
        Real.of(1_000_000_000_000_000_000L),
        22);
    assertThat(loop.staysBelow(Metric.OPERATOR2, Real.of(999_999_999_999_999_999L))).isFalse();
    assertClose(
        loop.frobenius(),
        Rational.of(2).over(Rational.ONE.minus(radius.times(radius))).round(model.precision()),
        60);
  }
}
