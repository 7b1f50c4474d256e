/** Riccati, Lyapunov and Sylvester equations. */
@NullMarked
package dev.nehari.equation;

import org.jspecify.annotations.NullMarked;
