package dev.nehari.crosscheck;

import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;

/** Numbers in sentences. */
final class Figures {
  private static final int SHORT = 6;

  private Figures() {}

  static String brief(Real value) {
    return Decimals.format(Decimals.round(value, SHORT).stripTrailingZeros());
  }

  static String brief(Rational value) {
    return Decimals.format(value.toBigDecimal(SHORT).stripTrailingZeros());
  }

  /** A relative error as a power of ten, from its digits. */
  static String error(double digits) {
    return digits < 0.5 ? "1" : "1e-" + Math.round(digits);
  }
}
