package dev.nehari.matrix;

import dev.nehari.base.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding to decimal places, and the one way in which a decimal is written. */
@Internal
public final class Decimals {
  private Decimals() {}

  /** The nearest decimal with exactly this many significant digits, or a plain zero. */
  public static BigDecimal round(Real value, int digits) {
    return round(value.toRational(), digits, RoundingMode.HALF_EVEN);
  }

  /** The same, by any rounding. */
  public static BigDecimal round(Rational value, int digits, RoundingMode mode) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(digits, mode));
    return rounded.setScale(
        rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
  }

  /** The nearest multiple of 10^place. */
  public static BigDecimal roundAt(Real value, int place) {
    return roundAt(value, place, BigInteger.TEN.pow(Math.abs(place)));
  }

  /** The same, given 10^|place|. */
  static BigDecimal roundAt(Real value, int place, BigInteger power) {
    if (value.magnitude() < -power.bitLength() - 1) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded;
    if (place > 0) {
      rounded = value.toRational().toPlace(place, RoundingMode.HALF_EVEN);
    } else {
      Real units = Real.of(value.significand.multiply(power), value.exponent);
      rounded =
          new BigDecimal(
              Real.rounded(units.significand, units.exponent, (int) units.magnitude()).floorAt(0),
              -place);
    }
    return rounded.signum() == 0 ? BigDecimal.ZERO : rounded;
  }

  /** Writes the digits that the decimal holds and no others: 1200 to two digits is 1.2e3. */
  public static String format(BigDecimal value) {
    return value.signum() == 0 ? "0" : value.toString().replace("E+", "e").replace('E', 'e');
  }

  /** A number to a few digits with no trailing zeros, for a message. */
  public static String brief(Rational value) {
    BigDecimal rounded = value.toBigDecimal(6).stripTrailingZeros();
    return format(
        rounded.scale() < 0 && rounded.precision() - rounded.scale() <= 6
            ? rounded.setScale(0)
            : rounded);
  }
}
