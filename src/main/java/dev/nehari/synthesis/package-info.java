/** The theorems, composed from the lemmas, and the results that users get. */
@NullMarked
package dev.nehari.synthesis;

import org.jspecify.annotations.NullMarked;
