/** Judges the numbers of another implementation, and says where they go wrong. */
@NullMarked
package dev.nehari.crosscheck;

import org.jspecify.annotations.NullMarked;
