/** The theorems, composed from the lemmas, and the promise about their digits. */
@NullMarked
package dev.nehari.synthesis;

import org.jspecify.annotations.NullMarked;
