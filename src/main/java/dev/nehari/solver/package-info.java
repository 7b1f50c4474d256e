/** The choice of precision: runs a design until each promised digit is proved or confirmed. */
@NullMarked
package dev.nehari.solver;

import org.jspecify.annotations.NullMarked;
