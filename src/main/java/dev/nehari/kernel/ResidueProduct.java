package dev.nehari.kernel;

import java.util.Arrays;

/**
 * A fixed-point product on {@link Residues}: one product of doubles for each modulus. A term costs
 * as much as the digits and not as their square, which pays for the conversions. Entries are cut as
 * in {@link LimbProduct}, and keep its bound.
 */
final class ResidueProduct {
  /** About as many entries as are converted at once. */
  private static final int RUN = 128;

  /** The rows that share one pass over the right factor. */
  private static final int BAND = 12;

  private final Alignment alignment;
  private final int limbs;
  private final int inner;
  private final Residues residues;

  ResidueProduct(Alignment alignment, int limbs) {
    this.alignment = alignment;
    this.limbs = limbs;
    inner = alignment.inner.length;
    residues = Residues.of(limbs);
  }

  static boolean fits(int limbs, int inner) {
    return limbs >= Residues.KEPT && limbs <= Residues.MAX_LIMBS && inner <= Residues.MAX_TERMS;
  }

  /** Gives each entry for which the limbs suffice. */
  void fill(FixedPoint.Sink sink, boolean lowerOnly) {
    int m = alignment.row.length;
    int n = alignment.column.length;
    long work = (long) m * n * inner * limbs;
    double[][][] right = new double[residues.count][inner][];
    int group = group(n);
    Parallel.forEach(
        (inner + group - 1) / group,
        work,
        g -> encode(false, g * group, Math.min(inner, (g + 1) * group), right, 0));
    Parallel.forEach(
        (m + BAND - 1) / BAND,
        work,
        band -> fillBand(band * BAND, Math.min(m, (band + 1) * BAND), right, lowerOnly, sink));
  }

  private void fillBand(
      int from, int to, double[][][] right, boolean lowerOnly, FixedPoint.Sink sink) {
    double[][][] left = new double[residues.count][to - from][];
    for (int i = from; i < to; i += group(inner)) {
      encode(true, i, Math.min(to, i + group(inner)), left, from);
    }
    int width = lowerOnly ? to : alignment.column.length;
    int group = group(width);
    int height = to - from;
    double[][][] runs = new double[(height + group - 1) / group][residues.count + 1][];
    double[][] sums = new double[height][width];
    for (int t = 0; t < residues.count; t++) {
      Kernel.multiply(sums, left[t], right[t], 0, inner);
      for (int i = 0; i < height; i++) {
        if (i % group == 0) {
          runs[i / group][t] = new double[Math.min(group, height - i) * width];
        }
        System.arraycopy(sums[i], 0, runs[i / group][t], i % group * width, width);
        Arrays.fill(sums[i], 0);
      }
    }
    for (int g = 0; g < runs.length; g++) {
      int entries = runs[g][0].length;
      long[] decoded = residues.decode(runs[g]);
      for (int e = 0; e < entries; e++) {
        int i = from + g * group + e / width;
        int j = e % width;
        if ((!lowerOnly || j <= i) && alignment.isServed(i, j, limbs)) {
          Limbs.join(decoded, e * residues.length, 1, residues.length, alignment.bits)
              .put(sink, i, j, alignment.place(i, j, limbs + Residues.KEPT));
        }
      }
    }
  }

  /** The rows of this length that are converted together. */
  private static int group(int length) {
    return (RUN + length / 2) / length + (length > 2 * RUN ? 1 : 0);
  }

  /** Writes the residues of these rows of a factor to planes[modulus][row − first]. */
  private void encode(boolean isLeft, int from, int to, double[][][] planes, int first) {
    int length = isLeft ? inner : alignment.column.length;
    double[][] slices = new double[limbs][(to - from) * length];
    double[] entry = new double[limbs];
    for (int e = 0; e < slices[0].length; e++) {
      Arrays.fill(entry, 0);
      if (isLeft) {
        alignment.sliceLeft(from + e / length, e % length, limbs, entry, 0, 1);
      } else {
        alignment.sliceRight(from + e / length, e % length, limbs, entry, 0, 1);
      }
      for (int s = 0; s < limbs; s++) {
        slices[s][e] = entry[s];
      }
    }
    double[][] encoded = residues.encode(slices);
    for (int t = 0; t < encoded.length; t++) {
      for (int i = 0; i < to - from; i++) {
        planes[t][from - first + i] =
            to - from == 1
                ? encoded[t]
                : Arrays.copyOfRange(encoded[t], i * length, (i + 1) * length);
      }
    }
  }
}
