package dev.nehari.synthesis;

import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.exact;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Signal;
import dev.nehari.system.Weight;
import dev.nehari.testing.Numbers;
import dev.nehari.testing.Plants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Weights against the plain plants that they amount to, and against the definition. */
class WeightedRegretTest {
  private static final Plant PLANT = Plants.plant("1.5 1; 0 -0.5", "1; 3").withBw(exact("1; -1"));

  private static Solution solve(Plant plant, Causality causality) {
    return Nehari.solve(plant, Objective.REGRET, causality, 40);
  }

  @ParameterizedTest
  @EnumSource(Causality.class)
  void constantWeightsRescaleThePlant(Causality causality) {
    Plant weighted =
        PLANT
            .withWeight(Signal.STATE, Weight.of(exact("2 1; 1 3")))
            .withWeight(Signal.INPUT, Weight.of(exact("5")))
            .withWeight(Signal.DISTURBANCE, Weight.of(exact("4")));
    assertThat(solve(weighted, causality).value())
        .isEqualTo(
            solve(
                    PLANT.withQ(exact("2 1; 1 3")).withR(exact("5")).withBw(exact("0.5; -0.5")),
                    causality)
                .value());
  }

  @ParameterizedTest
  @EnumSource(Causality.class)
  void theControllerAchievesTheRegretOfTheFilteredSignals(Causality causality) {
    Weight state = Weight.filter(exact("0.5"), exact("1 0"), exact("0.25; 1"), exact("1 0; 0 2"));
    Weight input = Weight.filter(exact("-0.5"), exact("1"), exact("0.5"), exact("2"));
    Weight noise = Weight.filter(exact("0.75"), exact("1"), exact("0.5"), exact("1"));
    Solution solution =
        solve(
            PLANT
                .withWeight(Signal.STATE, state)
                .withWeight(Signal.INPUT, input)
                .withWeight(Signal.DISTURBANCE, noise),
            causality);
    Model model = PLANT.at(Numbers.WORK);
    Controller controller = solution.controller().at(Numbers.WORK);
    assertThat(controller.stabilises(model)).isTrue();
    for (int t = 0; t < 3; t++) {
      Complex z = Numbers.onCircle(Rational.of(t, 3), Numbers.WORK);
      ComplexMatrix both = state.factor(Numbers.WORK).beside(input.factor(Numbers.WORK)).at(z);
      ComplexMatrix f = both.times(model.f().at(z).above(ComplexMatrix.of(Numbers.matrix("1"))));
      ComplexMatrix g = both.times(model.g().at(z).above(ComplexMatrix.of(Numbers.matrix("0"))));
      ComplexMatrix least = g.minus(f.times(f.gram().solve(f.adjoint().times(g)))).gram();
      assertClose(
          both.times(controller.response(model, z))
              .gram()
              .minus(least)
              .largestQuotient(noise.factor(Numbers.WORK).at(z).gram()),
          Real.of(solution.value(), Numbers.WORK),
          35);
    }
  }
}
