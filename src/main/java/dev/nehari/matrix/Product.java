package dev.nehari.matrix;

import java.util.Arrays;

/**
 * The matrix product under everything. Whichever way an entry is computed, it is the rounding of a
 * number within 2^−p times its largest term of the exact sum.
 *
 * <p>Large products go to fixed point, with one exponent for each row of A and column of B. That is
 * widened to suit most entries, and the few that would need more are left to {@link Dot}.
 */
final class Product {
  /** The length of side from which fixed point pays for its conversions. */
  private static final int SMALL = 6;

  private Product() {}

  static Matrix of(Matrix a, Matrix b, boolean symmetric) {
    Precision precision = a.precision().max(b.precision());
    int m = a.rows();
    int inner = a.columns();
    int n = b.columns();
    Real[] c = new Real[m * n];
    if (Math.min(Math.min(m, n), inner) >= SMALL) {
      fixedPoint(new Alignment(a, b), c, symmetric);
    }
    int[][] present = new int[n][];
    for (int j = 0; j < n; j++) {
      present[j] = present(b.entries, j, n, inner);
    }
    Parallel.forEach(m, 20L * m * n * inner, i -> finishRow(a, b, i, c, symmetric, present));
    return new Matrix(m, n, precision, c);
  }

  /**
   * Computes what is missing of one row, over the entries that are not zero in that row of A or in
   * a column of B.
   */
  private static void finishRow(
      Matrix a, Matrix b, int i, Real[] c, boolean symmetric, int[][] present) {
    Precision precision = a.precision().max(b.precision());
    int inner = a.columns();
    int n = b.columns();
    int[] inRow = present(a.entries, i * inner, 1, inner);
    Real[] left = new Real[inRow.length];
    Real[] right = new Real[inRow.length];
    for (int j = symmetric ? i : 0; j < n; j++) {
      if (c[i * n + j] == null) {
        int[] terms = present[j].length < inRow.length ? present[j] : inRow;
        for (int t = 0; t < terms.length; t++) {
          left[t] = a.entries[i * inner + terms[t]];
          right[t] = b.entries[terms[t] * n + j];
        }
        c[i * n + j] = Dot.of(left, right, terms.length, precision);
      }
      if (symmetric) {
        c[j * n + i] = c[i * n + j];
      }
    }
  }

  private static int[] present(Real[] entries, int from, int step, int length) {
    int[] places = new int[length];
    int count = 0;
    for (int k = 0; k < length; k++) {
      if (!entries[from + k * step].isZero()) {
        places[count++] = k;
      }
    }
    return Arrays.copyOf(places, count);
  }

  /**
   * Runs the kernel and the number of limbs that cost least, unless plain dot products do. Costs
   * are rough nanoseconds a term.
   */
  private static void fixedPoint(Alignment alignment, Real[] c, boolean symmetric) {
    int m = alignment.row.length;
    int n = alignment.column.length;
    int inner = alignment.inner.length;
    int least = alignment.limbsFor(0);
    int[] needing = new int[2 * least + 2];
    int live = 0;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        int loss = alignment.loss[i][j];
        if (loss >= Alignment.NO_TERM) {
          c[i * n + j] = Real.ZERO;
        } else {
          needing[Math.min(alignment.limbsFor(loss), needing.length - 1)]++;
          live++;
        }
      }
    }
    double plain = (100 + 0.2 * least * least) * alignment.density;
    double conversions = 1.0 / m + 1.0 / n + 1.0 / inner;
    double best = plain * live;
    int width = 0;
    boolean byResidues = false;
    for (int limbs = least; limbs < needing.length - 1; limbs++) {
      live -= needing[limbs];
      double onLimbs =
          LimbProduct.fits(limbs, inner)
              ? limbs * (0.08 * limbs + 22 * conversions)
              : Double.MAX_VALUE;
      double onResidues =
          ResidueProduct.fits(limbs, inner)
              ? 12 + limbs * (1 + (22 + 0.33 * limbs) * conversions)
              : Double.MAX_VALUE;
      double cost = Math.min(onLimbs, onResidues) * m * n + plain * live;
      if (cost < best) {
        best = cost;
        width = limbs;
        byResidues = onResidues < onLimbs;
      }
    }

    if (byResidues) {
      new ResidueProduct(alignment, width).fill(c, symmetric);
    } else if (width > 0) {
      new LimbProduct(alignment, width).fill(c, symmetric);
    }
  }
}
