/** The commands. No mathematics. */
@NullMarked
package dev.nehari.cli;

import org.jspecify.annotations.NullMarked;
