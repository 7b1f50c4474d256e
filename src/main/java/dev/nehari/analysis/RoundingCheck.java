package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.synthesis.Solution;

/** {@code Solver} tries each printed controller itself, so callers need not come here. */
@Internal
public final class RoundingCheck {
  private RoundingCheck() {}

  /** The solution as it is. */
  public static Solution annotate(Solution solution) {
    return solution;
  }
}
