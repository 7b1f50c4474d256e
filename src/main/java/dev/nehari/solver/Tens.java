package dev.nehari.solver;

import dev.nehari.matrix.Real;
import java.math.BigDecimal;

/** Powers of ten, in which bounds are stated. */
final class Tens {
  private Tens() {}

  /** The least power of ten above a positive number that is first rounded to three digits. */
  static BigDecimal above(Real value) {
    BigDecimal near = value.toBigDecimal(3);
    return BigDecimal.ONE.scaleByPowerOfTen(near.precision() - near.scale());
  }
}
