/** The product kernels: exact sums of integers in doubles, in loops that the JIT vectorises. */
@NullMarked
package dev.nehari.kernel;

import org.jspecify.annotations.NullMarked;
