package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Real;

/** The three measures of a controller that are peaks over the unit circle. */
@Internal
public enum Metric {
  /** λmax(T_K*T_K). */
  OPERATOR,
  /** λmax(T_K*T_K − T_K0*T_K0). */
  REGRET,
  /** The largest quotient of the two costs. Bw must have full column rank. */
  RATIO;

  /** The value at one frequency. */
  public Real of(Response response) {
    return switch (this) {
      case OPERATOR -> response.cost().largestEigenvalue();
      case REGRET -> response.cost().minus(response.clairvoyant()).largestEigenvalue();
      case RATIO -> response.ratio();
    };
  }

  /**
   * The metric is below γ where T_K*T_K ≺ constant·I + multiple·T_K0*T_K0. This is the constant.
   */
  Real constant(Real level) {
    return this == RATIO ? Real.ZERO : level;
  }

  Real multiple(Real level) {
    return this == RATIO ? level : this == REGRET ? Real.ONE : Real.ZERO;
  }
}
