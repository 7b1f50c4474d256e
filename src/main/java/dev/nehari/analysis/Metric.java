package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Objective;
import java.util.Locale;

/**
 * The four measures of a controller. The first is a mean over the unit circle, and the others are
 * peaks.
 */
@Internal
public enum Metric {
  /** tr T_K*T_K. */
  FROBENIUS2,
  /** λmax(T_K*T_K). */
  OPERATOR2,
  /** λmax(T_K*T_K − T_K0*T_K0). */
  REGRET,
  /** The largest quotient of the two costs. Bw must have full column rank. */
  RATIO;

  /** Its name, in documents, in the terminal and on the page. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it sets the cost against the clairvoyant one. */
  boolean isRelative() {
    return this == REGRET || this == RATIO;
  }

  /** The measure that an objective makes least. */
  public static Metric of(Objective objective) {
    return switch (objective) {
      case H2 -> FROBENIUS2;
      case HINF -> OPERATOR2;
      case REGRET -> REGRET;
      case RATIO -> RATIO;
    };
  }

  /** The value at one frequency. */
  Real at(Response response) {
    return switch (this) {
      case FROBENIUS2 -> response.cost().re().trace();
      case OPERATOR2 -> response.cost().largestEigenvalue();
      case REGRET -> response.cost().minus(response.clairvoyant()).largestEigenvalue();
      case RATIO -> response.ratio();
    };
  }
}
