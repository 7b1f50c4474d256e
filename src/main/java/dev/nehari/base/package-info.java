/** The two exceptions, the limits on input, and the mark for what is not API. */
@NullMarked
package dev.nehari.base;

import org.jspecify.annotations.NullMarked;
