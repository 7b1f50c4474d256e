package dev.nehari.matrix;

import java.math.BigInteger;

/**
 * A fixed-point product on signed 24-bit limbs held in doubles. Limbs are at most 2^23 in size, so
 * 128 of their products sum exactly, and the inner loop is one that the JIT vectorises.
 *
 * <p>With L limbs, an entry is cut at 2^(top + 2 − 24L), and products of limbs below the Lth place
 * are left out. Together that is at most (L + 2)·2^(row + column + 4 − 24L) a term.
 */
final class LimbProduct {
  private static final int BITS = 24;
  private static final int EXACT_TERMS = 128;
  private static final int PANEL = 64;
  private static final int MAX_SUMS = 512;

  private final Alignment alignment;
  private final int limbs;
  private final Precision precision;
  private final int inner;

  /** The inner length, padded with zeros to a multiple of four. */
  private final int padded;

  LimbProduct(Alignment alignment, int limbs, Precision precision) {
    this.alignment = alignment;
    this.limbs = limbs;
    this.precision = precision;
    inner = alignment.inner.length;
    padded = (inner + 3) & ~3;
  }

  /**
   * The limbs that keep the error of an entry with this loss within 2^−p times its largest term.
   */
  static int limbsFor(int loss, int inner, Precision precision) {
    // 6 bits for the scales, and enough for the inner length and for L + 2 ≤ 2^10.
    int guard = 16 + 32 - Integer.numberOfLeadingZeros(inner);
    return (precision.bits() + loss + guard + BITS - 1) / BITS;
  }

  /** Whether the sums, each at most 2^53, stay within a long. */
  static boolean fits(int limbs, int inner) {
    return (long) limbs * ((inner + EXACT_TERMS - 1) / EXACT_TERMS) <= MAX_SUMS;
  }

  /** Writes each entry for which the limbs suffice, and leaves the others null. */
  void fill(Real[] c, boolean upperOnly) {
    int m = alignment.row.length;
    int n = alignment.column.length;
    long work = (long) m * n * inner * limbs;
    double[][] left = new double[m][];
    Parallel.forEach(m, work, i -> left[i] = sliceRow(i));
    int panels = (n + PANEL - 1) / PANEL;
    for (int panel = 0; panel < panels; panel++) {
      int from = panel * n / panels;
      int width = (panel + 1) * n / panels - from;
      double[][] right = new double[padded][];
      Parallel.forEach(padded, work, k -> right[k] = slicePanel(k, from, width));
      Parallel.forEach(
          upperOnly ? from + width : m,
          work,
          i -> {
            long[] sums = multiply(left[i], right, width);
            for (int j = upperOnly ? Math.max(0, i - from) : 0; j < width; j++) {
              int loss = alignment.loss[i][from + j];
              if (loss >= Alignment.NO_TERM) {
                c[i * n + from + j] = Real.ZERO;
              } else if (limbsFor(loss, inner, precision) <= limbs) {
                c[i * n + from + j] =
                    join(sums, j, width, alignment.row[i] + alignment.column[from + j] + 4);
              }
            }
          });
    }
  }

  private double[] sliceRow(int i) {
    double[] slices = new double[limbs * padded];
    for (int k = 0; k < inner; k++) {
      if (alignment.used[k]) {
        slice(alignment.a.get(i, k), alignment.row[i] - alignment.inner[k] + 2, slices, k, padded);
      }
    }
    return slices;
  }

  private double[] slicePanel(int k, int from, int width) {
    double[] slices = new double[limbs * width];
    for (int j = 0; k < inner && alignment.used[k] && j < width; j++) {
      slice(
          alignment.b.get(k, from + j),
          alignment.column[from + j] + alignment.inner[k] + 2,
          slices,
          j,
          width);
    }
    return slices;
  }

  /** Writes the limbs of x / 2^scale, which is at most 1/4 in size, the highest first. */
  private void slice(Real x, long scale, double[] out, int first, int step) {
    if (x.isZero()) {
      return;
    }
    byte[] bytes = x.floorAt(scale - (long) BITS * limbs).toByteArray();
    int fill = bytes[0] >> 7 & 0xFF;
    int at = bytes.length - 1;
    int carry = 0;
    for (int s = limbs - 1; s >= 0; s--, at -= 3) {
      int limb =
          carry
              + (at >= 0 ? bytes[at] & 0xFF : fill)
              + ((at >= 1 ? bytes[at - 1] & 0xFF : fill) << 8)
              + ((at >= 2 ? bytes[at - 2] & 0xFF : fill) << 16);
      carry = (limb + (1 << (BITS - 1))) >> BITS;
      out[first + s * step] = limb - (carry << BITS);
    }
  }

  /** For one row, the sums of the products of limbs s and t, at [(s + t)·width + j]. */
  private long[] multiply(double[] row, double[][] right, int width) {
    long[] sums = new long[limbs * width];
    double[] partial = new double[limbs * width];
    for (int s = 0; s < limbs; s++) {
      int length = (limbs - s) * width;
      for (int start = 0; start < padded; start += EXACT_TERMS) {
        for (int k = start; k < Math.min(padded, start + EXACT_TERMS); k += 4) {
          accumulate(partial, length, row, s * padded + k, right, k);
        }
        for (int j = 0; j < length; j++) {
          sums[s * width + j] += (long) partial[j];
          partial[j] = 0;
        }
      }
    }
    return sums;
  }

  private static void accumulate(
      double[] sum, int length, double[] row, int at, double[][] right, int k) {
    double a0 = row[at];
    double a1 = row[at + 1];
    double a2 = row[at + 2];
    double a3 = row[at + 3];
    if (a0 == 0 && a1 == 0 && a2 == 0 && a3 == 0) {
      return;
    }
    double[] b0 = right[k];
    double[] b1 = right[k + 1];
    double[] b2 = right[k + 2];
    double[] b3 = right[k + 3];
    for (int j = 0; j < length; j++) {
      sum[j] += a0 * b0[j] + a1 * b1[j] + a2 * b2[j] + a3 * b3[j];
    }
  }

  /** Carries the sums of one entry into a number. */
  private Real join(long[] sums, int first, int step, long scale) {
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
    return Real.rounded(new BigInteger(bytes), scale - (long) BITS * (limbs + 1), precision.bits());
  }
}
