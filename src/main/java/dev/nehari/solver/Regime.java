package dev.nehari.solver;

import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Kind;

/**
 * How the value behaves as ε falls to 0. Of a regular ratio only the kind is known.
 *
 * @param kind the kind of the ratio
 * @param value the value at the least ε that was tried, which for a limit has the digits promised
 * @param depth that ε, or 0 where none was needed
 * @param scale the size of the clairvoyant cost of a unit disturbance that matters to the ratio
 */
record Regime(Kind kind, Real value, Real depth, Real scale) {
  static final Regime REGULAR = new Regime(Kind.REGULAR, Real.ZERO, Real.ZERO, Real.ZERO);

  /** Whether O(z) is 0 at every z, so that the value is exactly 1 + regret/ε. */
  boolean isAllCancelled() {
    return kind == Kind.INFINITE && depth.isZero();
  }
}
