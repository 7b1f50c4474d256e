/**
 * From an exact plant to a solution: the route, the kind of ratio, and the error of each matrix.
 */
@NullMarked
package dev.nehari.solver;

import org.jspecify.annotations.NullMarked;
