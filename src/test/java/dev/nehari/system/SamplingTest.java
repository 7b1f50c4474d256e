package dev.nehari.system;

import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.exact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.Nehari;
import dev.nehari.matrix.Rational;
import dev.nehari.testing.Numbers;
import dev.nehari.testing.Plants;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampled plants against closed forms. */
class SamplingTest {
  private static Model sample(Plant plant, String step, Sampling.Hold hold, boolean rawBw) {
    return plant.sampled(new Sampling(Rational.parse(step), hold, rawBw)).at(Numbers.WORK);
  }

  @Test
  void aDoubleIntegratorHasPolynomials() {
    Plant plant = Plants.plant("0 1; 0 0", "0; 1").withBw(exact("0; 2"));
    Model held = sample(plant, "1/3", Sampling.Hold.ZOH, false);
    assertClose(
        held.a().beside(held.bu()).beside(held.bw()),
        Numbers.matrix("1 1/3 1/18 1/9; 0 1 1/3 2/3"),
        58);
    Model ramped = sample(plant, "1/3", Sampling.Hold.FOH, true);
    assertClose(ramped.bu().beside(ramped.bw()), Numbers.matrix("1/9 0; 1/3 2"), 58);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-30", "0.01", "3", "-200"})
  void aScalarHasExponentials(String rate) {
    Apfloat a = new Apfloat(rate, 150);
    Apfloat growth = ApfloatMath.exp(a);
    Apfloat mean = growth.subtract(Apfloat.ONE).divide(a);
    Model model = sample(Plants.plant(rate, "1"), "1", Sampling.Hold.FOH, false);
    assertClose(model.a(), Numbers.matrix(growth.toString()), 58);
    assertClose(model.bu(), Numbers.matrix(mean.multiply(mean).toString()), 58);
  }

  @Test
  void hypothesesAreJudgedInContinuousTime() {
    Sampling how = new Sampling(Rational.ONE, Sampling.Hold.ZOH, false);
    assertThat(Nehari.solve(Plants.plant("-3", "0").sampled(how), 3).value()).hasToString("1.00");
    assertThatThrownBy(() -> Nehari.solve(Plants.plant("0", "0").sampled(how), 3))
        .hasMessageContaining("continuous mode at 0");
  }
}
