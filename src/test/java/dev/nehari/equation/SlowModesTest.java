package dev.nehari.equation;

import static dev.nehari.testing.Numbers.exact;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.RankFactors;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes 10⁻¹⁰⁰ from the circle, at 300 digits. */
class SlowModesTest {
  private static final Precision PRECISION = Precision.ofDigits(300);

  /** These modes times 1 + gap, beside two at zero, in mixed coordinates. */
  private static ExactMatrix loop(String modes, String gap) {
    ExactMatrix parts =
        Exact.directSum(
            exact(modes).times(Rational.ONE.plus(Rational.parse(gap))), exact("0 0; 0 0"));
    ExactMatrix mix = Exact.mixer(parts.rows(), new Random(1));
    return mix.times(parts).times(Exact.inverse(mix));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "-1", "3/5 4/5; -4/5 3/5", "1 0; 0 1"})
  void theSmallEquationGivesTheWholeSolution(String modes) {
    // With X = I and G = −I/2, a loop L belongs to A = L/2 and H = I − L'L/2.
    ExactMatrix loop = loop(modes, "-1e-100");
    ExactMatrix identity = ExactMatrix.identity(loop.rows());
    ExactMatrix a = loop.times(Rational.of(1, 2));
    Matrix x =
        SlowModes.riccati(
                RankFactors.of(a.at(PRECISION), Real.powerOfTwo(-500)),
                identity.times(Rational.of(-1, 2)).at(PRECISION),
                identity.minus(a.transpose().times(loop)).at(PRECISION),
                450)
            .orElseThrow();
    Numbers.assertClose(x, identity.at(PRECISION), 190);
  }

  /** x = h + x/(4 − 2x) has no real root for h a little above 1/2. */
  @Test
  void anEquationWithModesOnTheCircleIsDeclined() {
    Matrix half = exact("1/2").at(PRECISION);
    Matrix h = exact("1/2").plus(exact("1e-200")).at(PRECISION);
    assertThat(SlowModes.riccati(RankFactors.of(half, Real.ZERO), half.negate(), h, 450)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-1e-100,true", "1e-100,false", "0,false", "-1e-200,false"})
  void stabilityNeedsAMarginThatThePrecisionResolves(String gap, boolean stable) {
    Matrix loop = loop("3/5 4/5; -4/5 3/5", gap).at(PRECISION);
    assertThat(SlowModes.isStable(loop, 450)).isEqualTo(stable);
    assertThat(Powers.of(loop).isStable()).isEqualTo(stable);
  }

  @Test
  void aLowRankIsReportedOnceAndOnlyWhenItRepeats() {
    SlowModes watch = new SlowModes();
    Matrix power = loop("1", "0").at(PRECISION);
    assertThat(watch.in(power, 19)).isEmpty();
    assertThat(watch.in(power, 20)).isEmpty();
    assertThat(watch.in(power, 21).orElseThrow().rank()).isEqualTo(1);
    assertThat(watch.in(power, 22)).isEmpty();
  }
}
