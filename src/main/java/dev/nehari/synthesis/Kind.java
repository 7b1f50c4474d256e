package dev.nehari.synthesis;

import java.util.Locale;

/** What the clairvoyant cost O(z) makes of the competitive ratio. */
public enum Kind {
  /** O(z) + εI is definite on the unit circle, and one controller achieves the value. */
  REGULAR,
  /** O(z) is singular, and the ratio is the limit of the value as ε falls to 0. */
  LIMIT,
  /** O(z) is singular, and the value grows as 1/ε: no controller has a finite ratio. */
  INFINITE;

  /** The name in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
