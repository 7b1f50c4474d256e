package dev.nehari.matrix;

import java.util.stream.IntStream;

/**
 * A fixed-point product on {@link Residues}. A term costs as much as the digits and not as their
 * square, which pays for the conversions at a high precision. Entries are cut as in {@link
 * LimbProduct}, and keep its bound.
 */
final class ResidueProduct {
  /** About as many residues of the right factor as stay in the cache. */
  private static final int PANEL = 48_000;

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

  /** Writes each entry for which the limbs suffice, and leaves the others null. */
  void fill(Real[] c, boolean upperOnly) {
    int m = alignment.row.length;
    int n = alignment.column.length;
    long work = (long) m * n * inner * limbs;
    double[][][] left = new double[m][][];
    Parallel.forEach(m, work, i -> left[i] = encode(i, true));
    int width = Math.max(2, PANEL / (inner * residues.count));
    Parallel.forEach(
        (n + width - 1) / width,
        work,
        panel -> {
          int from = panel * width;
          int to = Math.min(n, from + width);
          double[][][] right =
              IntStream.range(from, to).mapToObj(j -> encode(j, false)).toArray(double[][][]::new);
          double[][][] sums = new double[to - from][upperOnly ? to : m][];
          for (int i = 0; i < sums[0].length; i++) {
            for (int j = 0; j < right.length; j++) {
              sums[j][i] = dot(left[i], right[j]);
            }
          }
          for (int j = from; j < to; j++) {
            long[][] column = residues.decode(sums[j - from]);
            for (int i = 0; i < (upperOnly ? j + 1 : m); i++) {
              if (alignment.isServed(i, j, limbs)) {
                c[i * n + j] =
                    Limbs.join(
                        column[i],
                        0,
                        1,
                        residues.length,
                        alignment.place(i, j, limbs + Residues.KEPT),
                        alignment.precision);
              }
            }
          }
        });
  }

  private double[][] encode(int line, boolean isRow) {
    double[][] integers = new double[inner][limbs];
    for (int k = 0; k < inner; k++) {
      if (isRow) {
        alignment.sliceLeft(line, k, limbs, integers[k], 0, 1);
      } else {
        alignment.sliceRight(k, line, limbs, integers[k], 0, 1);
      }
    }
    return residues.encode(integers);
  }

  private double[] dot(double[][] row, double[][] column) {
    int count = residues.count;
    double[] sum = new double[count + 1];
    for (int k = 0; k < inner; k += 2) {
      boolean pair = k + 1 < inner;
      two(
          sum,
          count,
          row[k],
          column[k],
          row[pair ? k + 1 : k],
          pair ? column[k + 1] : new double[count]);
    }
    return sum;
  }

  private static void two(
      double[] sum, int count, double[] a0, double[] b0, double[] a1, double[] b1) {
    for (int t = 0; t < count; t++) {
      sum[t] += a0[t] * b0[t] + a1[t] * b1[t];
    }
  }
}
