/** What a controller achieves on a plant. */
@NullMarked
package dev.nehari.analysis;

import org.jspecify.annotations.NullMarked;
