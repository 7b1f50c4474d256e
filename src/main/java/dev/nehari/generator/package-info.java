/** Families of generated plants. */
@NullMarked
package dev.nehari.generator;

import org.jspecify.annotations.NullMarked;
