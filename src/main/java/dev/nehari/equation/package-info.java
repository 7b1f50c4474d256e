/**
 * Riccati, Lyapunov and Sylvester equations. No method needs an invertible A.
 *
 * <p>From five states on, an equation is first solved in doubles. {@code Refinement} then corrects
 * that, by Newton's iteration for a Riccati equation, until each entry's residual is no more than
 * rounding leaves. A {@code Correction} is a sum over powers in doubles, which all equations in one
 * matrix share through {@code Powers}.
 *
 * <p>Smaller equations, and those that doubles cannot follow, are solved at the full precision:
 * Riccati equations by structure-preserving {@code Doubling}, and linear ones by squaring. A mode
 * at 1 − δ takes about log₂(1/δ) steps. Where the cost is only semidefinite, doubling starts again
 * from a shift.
 */
@NullMarked
package dev.nehari.equation;

import org.jspecify.annotations.NullMarked;
