/** Decisions about matrices of fractions: rank, definiteness and stability. */
@NullMarked
package dev.nehari.exact;

import org.jspecify.annotations.NullMarked;
