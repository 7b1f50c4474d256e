package dev.nehari.equation;

import static dev.nehari.testing.Numbers.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.testing.Numbers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules by which the iterations stop. */
class PowersTest {
  private static Matrix power(long exponent) {
    return Matrix.of(1, 1, new Precision(100), (i, j) -> Real.powerOfTwo(exponent));
  }

  @Test
  void aStepIsSmallInTheLowerHalfOfItsEntrysBits() {
    assertThat(Powers.isSettled(power(7), power(7 - 50))).isTrue();
    assertThat(Powers.isSettled(power(7), power(7 - 49))).isFalse();
  }

  @Test
  void theBoundOnTheNormCountsTheSize() {
    // Four rows of 3/4 have the norm 3, and 2^3 is the bound.
    assertThat(Powers.logNorm(Matrix.of(4, 4, Numbers.WORK, (i, j) -> Real.of(0.75)))).isEqualTo(3);
  }

  @Test
  void exponentsStayInRange() {
    long edge = 1 << 24;
    assertThat(Powers.inRange(power(edge - 1))).isEqualTo(power(edge - 1));
    assertThat(Powers.inRange(power(-edge - 1))).isEqualTo(power(-edge - 1));
    assertThat(Powers.inRange(power(-edge - 2)).isZero()).isTrue();
    assertThatThrownBy(() -> Powers.inRange(power(edge))).isInstanceOf(UndecidedException.class);
  }

  @Test
  void aModeIsFollowedOnlyWhileRoundingCannotHaveMovedIt() {
    assertThat(Powers.of(matrix("0." + "9".repeat(29))).isStable()).isTrue();
    assertThat(Powers.of(matrix("0." + "9".repeat(32))).isStable()).isFalse();
  }

  @Test
  void aPowerHasDiedAtHalfTheBitsAndIsFollowedForAsManySteps() {
    Precision precision = new Precision(100);
    assertThat(List.of(Powers.hasDied(-51, precision), Powers.hasDied(-50, precision)))
        .containsExactly(true, false);
    assertThat(List.of(Powers.canFollow(50, precision), Powers.canFollow(51, precision)))
        .containsExactly(true, false);
    assertThat(
            List.of(
                Powers.fallsFast(power(-9), power(-14)), Powers.fallsFast(power(-9), power(-13))))
        .containsExactly(true, false);
  }

  /**
   * Against so strong an opponent the value is infinite from the second step on, yet the equation
   * has a stabilising root.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, -400})
  void aGameEndsWhenItsValueFalls(int exponent) {
    Matrix a = Numbers.matrix("1/2");
    Matrix b = Numbers.matrix("1");
    Matrix q = b.times(Real.powerOfTwo(exponent));
    Matrix r = Numbers.matrix("-1/10").times(q);
    assertThat(Riccati.solveIndefinite(a, b, q, r, Numbers.matrix("0"))).isPresent();
    assertThat(Riccati.solveGame(a, b, q, r)).isEmpty();
  }

  /** 2I + k [1 −1; 1 −1] has only the eigenvalue 2, but its rounded powers can cancel to zero. */
  @Test
  void powersThatRoundingSwampsAreNotSeenToDieOut() {
    for (int bits = 60; bits < 140; bits++) {
      assertThat(
              Powers.of(
                      Numbers.exact("2 0; 0 2")
                          .plus(Numbers.exact("2.5e20 -2.5e20; 2.5e20 -2.5e20"))
                          .at(new Precision(bits)))
                  .isStable())
          .isFalse();
    }
  }
}
