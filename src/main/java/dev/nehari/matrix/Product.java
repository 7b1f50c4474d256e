package dev.nehari.matrix;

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
      Alignment alignment = new Alignment(a, b);
      int limbs = cheapestWidth(alignment, inner, precision);
      if (limbs > 0) {
        new LimbProduct(alignment, limbs, precision).fill(c, symmetric);
      }
    }
    Parallel.forEach(
        m,
        20L * m * n * inner,
        i -> {
          for (int j = symmetric ? i : 0; j < n; j++) {
            if (c[i * n + j] == null) {
              c[i * n + j] = Dot.of(a.entries, i * inner, b.entries, j, n, inner, precision);
            }
            if (symmetric) {
              c[j * n + i] = c[i * n + j];
            }
          }
        });
    return new Matrix(m, n, precision, c);
  }

  /**
   * The number of limbs that costs least, or 0 if plain dot products do. Costs are in rough
   * nanoseconds a term.
   */
  private static int cheapestWidth(Alignment alignment, int inner, Precision precision) {
    int least = LimbProduct.limbsFor(0, inner, precision);
    int[] needing = new int[2 * least + 2];
    int live = 0;
    for (int[] row : alignment.loss) {
      for (int loss : row) {
        if (loss < Alignment.NO_TERM) {
          needing[Math.min(LimbProduct.limbsFor(loss, inner, precision), needing.length - 1)]++;
          live++;
        }
      }
    }
    double plain = (40 + 0.09 * least * least) * alignment.density;
    double best = plain * live;
    int width = 0;
    for (int limbs = least; limbs < needing.length - 1 && LimbProduct.fits(limbs, inner); limbs++) {
      live -= needing[limbs];
      double cost =
          0.04 * limbs * limbs * alignment.a.rows() * alignment.b.columns() + plain * live;
      if (cost < best) {
        best = cost;
        width = limbs;
      }
    }
    return width;
  }
}
