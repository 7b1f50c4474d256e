/** The plant and its hypotheses, and linear systems. */
@NullMarked
package dev.nehari.system;

import org.jspecify.annotations.NullMarked;
