/** Reading and writing files. */
@NullMarked
package dev.nehari.io;

import org.jspecify.annotations.NullMarked;
