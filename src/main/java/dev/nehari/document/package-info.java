/** Nehari's own documents. */
@NullMarked
package dev.nehari.document;

import org.jspecify.annotations.NullMarked;
