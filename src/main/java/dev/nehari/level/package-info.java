/** The search for the least H∞ level. */
@NullMarked
package dev.nehari.level;

import org.jspecify.annotations.NullMarked;
