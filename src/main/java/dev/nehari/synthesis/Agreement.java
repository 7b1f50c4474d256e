package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Raises the working precision until two runs agree on every promised digit. */
@Internal
public final class Agreement {
  /** With fewer common bits than this, two runs say nothing of how much precision is missing. */
  private static final int NOISE = 12;

  private final Effort effort;
  private final Set<String> vanishing = new HashSet<>();

  /** The precision that the comparison asks for next, or 0 if it is satisfied. */
  private int wanted;

  private String obstruction = "";

  private Agreement(Effort effort) {
    this.effort = effort;
  }

  /**
   * The later of two runs that agree, with the quantities that vanish set to zero.
   *
   * @throws UndecidedException at the limit of precision
   */
  public static Run settle(Effort effort, Function<Precision, Run> computation) {
    Run earlier = null;
    Precision lower = effort.start();
    Precision precision = lower;
    String obstruction = "";
    while (effort.allows(precision)) {
      Agreement comparison = new Agreement(effort);
      Run run = null;
      try {
        run = computation.apply(precision);
      } catch (UndecidedException e) {
        comparison.want(2 * precision.bits(), String.valueOf(e.getMessage()));
      }
      if (run != null && earlier != null) {
        comparison.compare(earlier, lower, run, precision);
        if (comparison.wanted == 0) {
          return comparison.withZeros(run);
        }
      }
      obstruction = comparison.obstruction.isEmpty() ? obstruction : comparison.obstruction;
      earlier = run;
      lower = precision;
      precision = new Precision(Math.max(precision.bits() + Effort.STEP, comparison.wanted));
    }
    throw new UndecidedException(
        effort.digits()
            + " digits could not be settled within the limits of precision and memory, at up to "
            + lower.digits()
            + " working digits"
            + (obstruction.isEmpty() ? "" : ": " + obstruction));
  }

  private void compare(Run earlier, Precision lower, Run later, Precision higher) {
    boolean sceptical = lower.bits() >= effort.sceptical().bits();
    if ((earlier.usedThreshold() || later.usedThreshold()) && !sceptical) {
      want(effort.sceptical().bits(), "a quantity cannot be told from zero");
    }
    later
        .values()
        .forEach(
            (name, value) -> {
              Matrix before = earlier.values().get(name);
              if (before == null || !before.shape().equals(value.shape())) {
                want(2 * higher.bits(), name + " changes its shape");
              } else if (!later.knownZeros().contains(name) && value.rows() * value.columns() > 0) {
                long common =
                    value.isZero() ? 0 : value.magnitude() - value.minus(before).magnitude() - 1;
                if (common < NOISE
                    && Math.max(value.magnitude(), before.magnitude()) < -lower.bits() / 2) {
                  vanishing.add(name);
                  want(
                      sceptical ? 0 : effort.sceptical().bits(),
                      name + " cannot be told from zero");
                } else if (common < effort.neededBits()) {
                  want(
                      common < NOISE
                          ? 2 * higher.bits()
                          : lower.bits() + effort.neededBits() - (int) common,
                      name + " keeps changing");
                }
              }
            });
  }

  private void want(int bits, String reason) {
    if (bits > wanted) {
      wanted = bits;
      obstruction = reason;
    }
  }

  private Run withZeros(Run run) {
    Map<String, Matrix> values = new LinkedHashMap<>(run.values());
    values.replaceAll(
        (name, value) -> vanishing.contains(name) ? value.map(entry -> Real.ZERO) : value);
    return new Run(values, run.knownZeros(), run.usedThreshold(), run.notes());
  }
}
