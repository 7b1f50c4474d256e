package dev.nehari.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A linear or logarithmic scale with round ticks.
 *
 * @param low its start, or the logarithm of that
 * @param high its end, or the logarithm of that
 * @param logarithmic whether it is logarithmic
 */
record Axis(double low, double high, boolean logarithmic) {
  private static final int TICKS = 6;

  /**
   * A scale from zero or, where the positive values span more than this factor, a logarithmic one.
   */
  static Axis covering(List<Double> values, double span, double headroom) {
    double most =
        values.stream()
            .filter(Double::isFinite)
            .max(Double::compare)
            .filter(value -> value > 0)
            .orElse(1.0);
    double least =
        Math.max(
            most * 1e-24,
            values.stream().filter(value -> value > 0).min(Double::compare).orElse(most));
    if (most <= span * least) {
      return new Axis(0, most * (1 + headroom), false);
    }
    double room = headroom * StrictMath.log10(most / least);
    return new Axis(StrictMath.log10(least) - room, StrictMath.log10(most) + room, true);
  }

  /** Where a value lies, from 0 to 1, or NaN where the scale has no place for it. */
  double share(double value) {
    double share = ((logarithmic ? StrictMath.log10(value) : value) - low) / (high - low);
    return share >= -1e-9 && share <= 1 + 1e-9 ? share : Double.NaN;
  }

  List<BigDecimal> ticks() {
    List<BigDecimal> ticks = new ArrayList<>();
    if (logarithmic) {
      int stride = (int) Math.ceil((high - low) / (TICKS + 1));
      for (int power = (int) Math.ceil(low / stride) * stride; power <= high; power += stride) {
        ticks.add(BigDecimal.ONE.scaleByPowerOfTen(power));
      }
      return ticks;
    }
    BigDecimal unit =
        BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(high / TICKS)));
    BigDecimal step =
        Stream.of(1, 2, 5, 10, 20)
            .map(factor -> unit.multiply(BigDecimal.valueOf(factor)))
            .filter(size -> size.doubleValue() * TICKS >= high * 0.9)
            .findFirst()
            .orElseThrow();
    for (BigDecimal tick = BigDecimal.ZERO; tick.doubleValue() <= high; tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }
}
