package dev.nehari.solver;

import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Kind;

/**
 * How the value behaves as ε falls to 0. Of a regular ratio only the kind is known.
 *
 * @param kind the kind of the ratio
 * @param value the limit of 1 + λ, or for an infinite ratio that of λε
 * @param depth the least ε that was tried
 * @param scale the size of the cost of a unit disturbance
 */
record Regime(Kind kind, Real value, Real depth, Real scale) {
  static final Regime REGULAR = new Regime(Kind.REGULAR, Real.ZERO, Real.ZERO, Real.ZERO);
}
