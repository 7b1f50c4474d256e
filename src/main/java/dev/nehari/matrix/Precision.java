package dev.nehari.matrix;

import dev.nehari.base.InvalidInputException;

/**
 * A working precision: each operation rounds its result to this many bits. It is not a promise
 * about the answer, which conditioning can make far worse.
 *
 * @param bits the length of a significand, at least 2
 */
public record Precision(int bits) {
  private static final double BITS_PER_DIGIT = 3.321928094887363;

  /** Checks the number of bits. */
  public Precision {
    if (bits < 2) {
      throw new InvalidInputException("a precision needs at least 2 bits, found " + bits);
    }
  }

  /** The least precision that holds this many decimal digits. */
  public static Precision ofDigits(int digits) {
    return new Precision((int) Math.ceil(digits * BITS_PER_DIGIT));
  }

  /** The decimal digits that this precision holds, rounded down. */
  public int digits() {
    return (int) (bits / BITS_PER_DIGIT);
  }

  /** This precision with more bits. */
  public Precision plus(int moreBits) {
    return new Precision(bits + moreBits);
  }

  /** The higher of the two. */
  public Precision max(Precision other) {
    return bits >= other.bits ? this : other;
  }
}
