package dev.nehari.matrix;

import java.math.BigInteger;

/** Integers as signed 24-bit limbs, the highest first. A limb is at most 2^23 in size. */
final class Limbs {
  static final int BITS = 24;

  private Limbs() {}

  /** Writes the limbs of ⌊x / 2^place⌋, which must fit them with two bits to spare. */
  static void slice(Real x, long place, int limbs, double[] out, int first, int step) {
    if (x.isZero()) {
      return;
    }
    byte[] bytes = x.significand.toByteArray();
    long shift = place - x.exponent;
    long fill = bytes[0] >> 7 & 0xFF;
    // The window holds the next bits of the significand in two's complement. Below its end they are
    // zeros.
    long at = bytes.length - 1 - (shift >> 3);
    int held = -(int) (shift & 7);
    long window = 0;
    int carry = 0;
    for (int s = limbs - 1; s >= 0; s--) {
      for (; held < BITS; held += 8, at--) {
        long next = at < 0 ? fill : at >= bytes.length ? 0 : bytes[(int) at] & 0xFF;
        window |= held < 0 ? next >> -held : next << held;
      }
      int limb = carry + (int) (window & ((1 << BITS) - 1));
      window >>= BITS;
      held -= BITS;
      carry = (limb + (1 << (BITS - 1))) >> BITS;
      out[first + s * step] = limb - (carry << BITS);
    }
  }

  /** Carries sums, each below 2^62 and the last with the weight 2^place, into a rounded number. */
  static Real join(long[] sums, int first, int step, int limbs, long place, Precision precision) {
    byte[] bytes = new byte[3 * limbs + 5];
    int at = bytes.length;
    long carry = 0;
    for (int d = limbs - 1; d >= 0; d--) {
      carry += sums[first + d * step];
      bytes[--at] = (byte) carry;
      bytes[--at] = (byte) (carry >> 8);
      bytes[--at] = (byte) (carry >> 16);
      carry >>= BITS;
    }
    for (; at > 0; carry >>= 8) {
      bytes[--at] = (byte) carry;
    }
    return Real.rounded(new BigInteger(bytes), place, precision.bits());
  }
}
