/** The facade, which is all that most users need. */
@NullMarked
package dev.nehari;

import org.jspecify.annotations.NullMarked;
