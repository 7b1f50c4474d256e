/** The misprints of the paper, and other mistakes that implementations make. */
@NullMarked
package dev.nehari.slip;

import org.jspecify.annotations.NullMarked;
