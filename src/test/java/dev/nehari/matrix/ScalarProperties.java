package dev.nehari.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.base.UndecidedException;
import dev.nehari.testing.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scalars against Apfloat's exact fractions and its functions. */
class ScalarProperties {
  private static Aprational oracle(Rational value) {
    return new Aprational(value.numerator() + "/" + value.denominator());
  }

  private static Real draw(Random random) {
    BigInteger significand = new BigInteger(1 + random.nextInt(150), random).add(BigInteger.ONE);
    return Real.of(
        random.nextBoolean() ? significand : significand.negate(), random.nextInt(300) - 150);
  }

  private static void assertRounds(Real actual, Aprational exact, int bits) {
    Aprational bound =
        org.apfloat.AprationalMath.abs(exact)
            .multiply(oracle(Real.powerOfTwo(1 - bits).toRational()));
    assertThat(
            org.apfloat.AprationalMath.abs(oracle(actual.toRational()).subtract(exact))
                .compareTo(bound))
        .isLessThanOrEqualTo(0);
  }

  @Property(tries = 400)
  void eachOperationKeepsItsBound(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 200) int bits) {
    Random random = new Random(seed);
    Precision precision = new Precision(bits);
    Real x = draw(random);
    Real y =
        random.nextInt(4) == 0
            ? x.negate().plus(draw(random).scaled(-100), new Precision(400))
            : draw(random);
    Aprational a = oracle(x.toRational());
    Aprational b = oracle(y.toRational());
    assertRounds(x.plus(y, precision), a.add(b), bits);
    assertRounds(x.times(y, precision), a.multiply(b), bits);
    assertRounds(x.over(y, precision), a.divide(b), bits);
    assertRounds(x.toRational().over(y.toRational()).round(precision), a.divide(b), bits);
    Real root = x.abs().sqrt(precision.plus(2));
    assertRounds(root.times(root, new Precision(1000)), oracle(x.abs().toRational()), bits);
    assertThat(x.compareTo(y)).isEqualTo(Integer.signum(a.compareTo(b)));
  }

  @Property(tries = 300)
  void fractionsAreExactAndReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    Rational x = draw(random).toRational().over(Rational.of(1 + random.nextInt(250)));
    Rational y = draw(random).toRational();
    assertThat(oracle(x.plus(y).times(x).over(y)))
        .isEqualTo(oracle(x).add(oracle(y)).multiply(oracle(x)).divide(oracle(y)));
    assertThat(Rational.parse(x.toString())).isEqualTo(x);
  }

  @Property(tries = 300)
  void doublesEnterExactly(@ForAll long bits) {
    double value =
        Double.longBitsToDouble(Long.rotateLeft(bits * 0x9E3779B97F4A7C15L, 7) & ~(1L << 53));
    assertThat(Rational.of(value)).isEqualTo(Rational.of(new BigDecimal(value)));
    assertThat(Real.of(value).doubleValue() == value).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.016", "3.14159265358979323846264338327950288", "-7", "123456789012345.5"})
  void pointsOfTheCircleAreAccurate(String angle) {
    Complex z = Complex.onCircle(new BigDecimal(angle), Precision.ofDigits(50));
    Apfloat theta = new Apfloat(angle, 120);
    assertThat(
            z.re()
                .toBigDecimal(70)
                .subtract(new BigDecimal(ApfloatMath.cos(theta).toString()))
                .abs())
        .isLessThan(new BigDecimal("1e-49"));
    assertThat(
            z.im()
                .toBigDecimal(70)
                .subtract(new BigDecimal(ApfloatMath.sin(theta).toString()))
                .abs())
        .isLessThan(new BigDecimal("1e-49"));
  }

  @ParameterizedTest
  @CsvSource({
    "1200,2,1.2e3",
    "1200,6,1200.00",
    "0.99999,3,1.00",
    "1/3,4,0.3333",
    "-2e-30,3,-2.00e-30",
    "0,5,0"
  })
  void onlyPromisedDigitsAreWritten(String value, int digits, String expected) {
    assertThat(Decimals.format(Decimals.round(Rational.parse(value).round(Numbers.WORK), digits)))
        .isEqualTo(expected);
  }

  @Test
  void aMatrixStopsAtOnePlace() {
    assertThat(DecimalMatrix.of(Numbers.matrix("100/3 1/3; 1e-9 -2/300"), 5))
        .hasToString("[[33.333, 0.333], [0, -0.007]]");
  }

  @Property(tries = 300)
  void aDecimalIsInLowestTerms(
      @ForAll long digits, @ForAll @IntRange(min = 0, max = 30) int scale) {
    assertThat(Rational.of(BigDecimal.valueOf(digits, scale)))
        .isEqualTo(Rational.of(BigInteger.valueOf(digits), BigInteger.TEN.pow(scale)));
  }

  @Test
  void aNumberTooSmallForAFractionIsUndecided() {
    assertThatThrownBy(() -> Real.powerOfTwo(-14_426_950_409L).toBigDecimal(5))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("1e-4342944819");
  }
}
