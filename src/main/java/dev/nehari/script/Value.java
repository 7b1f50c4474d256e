package dev.nehari.script;

import dev.nehari.base.Internal;
import dev.nehari.matrix.ExactMatrix;

/** What a variable holds. */
@Internal
public sealed interface Value {
  /**
   * A matrix or a number.
   *
   * @param matrix its exact entries
   */
  record Numbers(ExactMatrix matrix) implements Value {}

  /**
   * A string.
   *
   * @param text its characters
   */
  record Text(String text) implements Value {}

  /**
   * Something that only running the script would tell.
   *
   * @param reason the line that is the cause, and why
   */
  record Unknown(String reason) implements Value {}
}
