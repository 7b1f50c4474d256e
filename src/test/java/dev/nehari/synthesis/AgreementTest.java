package dev.nehari.synthesis;

import static dev.nehari.testing.Numbers.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The accuracy promise, on computations whose error is planted. */
class AgreementTest {
  private static final Effort EFFORT = new Effort(20, 10, 2);

  private static Run run(Real value, Precision precision, boolean threshold) {
    return new Run(Map.of("x", Run.scalar(value, precision)), Set.of(), threshold, List.of());
  }

  private static Real settle(Function<Precision, Real> computation) {
    return Agreement.settle(
            EFFORT, precision -> run(computation.apply(precision), precision, false))
        .get("x")
        .get(0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 60, 100, 135, 200, 1000})
  void lostBitsAreMadeUp(int lost) {
    assertClose(
        settle(precision -> Real.ONE.plus(Real.powerOfTwo(lost - precision.bits()), precision)),
        Real.ONE,
        22);
  }

  @Test
  void aWellConditionedAnswerTakesTwoRuns() {
    List<Integer> bits = new ArrayList<>();
    settle(
        precision -> {
          bits.add(precision.bits());
          return Real.ONE;
        });
    assertThat(bits).containsExactly(67 + 10 + 64, 67 + 10 + 128);
  }

  @Test
  void noiseIsZeroButATinyNumberIsNot() {
    assertThat(settle(precision -> Real.powerOfTwo(20 - precision.bits()))).isEqualTo(Real.ZERO);
    Real tiny = Real.powerOfTwo(-250);
    assertClose(
        settle(precision -> tiny.plus(Real.ONE, precision).minus(Real.ONE, precision)), tiny, 22);
    assertClose(
        settle(precision -> tiny.plus(Real.powerOfTwo(-precision.bits()), precision)), tiny, 22);
  }

  @Test
  void aThresholdIsTrustedOnlyAtAHighPrecision() {
    Run settled =
        Agreement.settle(
            EFFORT,
            precision ->
                precision.bits() < 300
                    ? run(Real.ONE, precision, true)
                    : run(Real.of(2), precision, false));
    assertThat(settled.get("x").get(0, 0)).isEqualTo(Real.of(2));
  }

  @Test
  void aFailureIsTriedAgainHigher() {
    assertThat(
            settle(
                precision ->
                    Real.ONE.over(precision.bits() < 1000 ? Real.ZERO : Real.ONE, precision)))
        .isEqualTo(Real.ONE);
  }

  @Test
  void whatNeverSettlesIsUndecided() {
    assertThatThrownBy(() -> settle(precision -> Real.of(precision.bits())))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("x keeps changing");
    assertThatThrownBy(() -> settle(precision -> Real.ONE.over(Real.ZERO, precision)))
        .hasMessageContaining("a divisor is zero");
  }
}
