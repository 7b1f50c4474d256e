/** Immutable numbers and matrices at any precision, and their factorisations. No control theory. */
@NullMarked
package dev.nehari.matrix;

import org.jspecify.annotations.NullMarked;
