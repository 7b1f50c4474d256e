/**
 * Immutable numbers and matrices at any precision, and their factorisations. No control theory. A
 * number is a {@code BigInteger} times a power of two, and a matrix carries its precision.
 *
 * <p>A large system with few right sides, and the square root of a large matrix, are refined from
 * doubles. Where doubles cannot follow, they fall back on LU and on Jacobi's method.
 */
@NullMarked
package dev.nehari.matrix;

import org.jspecify.annotations.NullMarked;
