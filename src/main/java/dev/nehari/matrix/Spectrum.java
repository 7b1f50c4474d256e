package dev.nehari.matrix;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The eigenvalues of a general real matrix, by shifted QR steps in complex arithmetic. One in a
 * Jordan block of size k has only a kth of the digits, so nothing is decided from these.
 */
@Internal
public final class Spectrum {
  private final Precision precision;
  private final Complex[][] h;
  private final long negligible;

  private Spectrum(Matrix matrix) {
    precision = matrix.precision();
    h =
        Arrays.stream(matrix.toRows())
            .map(row -> Arrays.stream(row).map(Complex::of).toArray(Complex[]::new))
            .toArray(Complex[][]::new);
    negligible = matrix.magnitude() - precision.bits() + 4;
  }

  /** All eigenvalues, in no particular order. */
  public static List<Complex> of(Matrix square) {
    List<Complex> all = new ArrayList<>();
    for (int[] part : DiagonalBlocks.of(square.rows(), (i, j) -> !square.get(i, j).isZero())) {
      Spectrum work =
          new Spectrum(
              Matrix.of(
                  part.length,
                  part.length,
                  square.precision(),
                  (i, j) -> square.get(part[i], part[j])));
      work.reduce();
      work.deflate(all);
    }
    return all;
  }

  private void reduce() {
    int n = h.length;
    for (int j = 0; j < n - 2; j++) {
      for (int i = n - 1; i > j + 1; i--) {
        if (!h[i][j].isZero()) {
          rotate(i - 1, h[i - 1][j], h[i][j], j, 0, n - 1, n - 1);
          h[i][j] = Complex.ZERO;
        }
      }
    }
  }

  private void deflate(List<Complex> found) {
    int steps = 0;
    for (int high = h.length - 1; high >= 0; ) {
      int low = high;
      while (low > 0 && h[low][low - 1].magnitude() > negligible) {
        low--;
      }
      if (low == high) {
        found.add(h[high][high]);
        high--;
        steps = 0;
      } else if (++steps > 100 + 4 * precision.bits()) {
        throw new UndecidedException("the QR iteration did not converge");
      } else {
        // Now and then another shift breaks the cycles that a symmetric spectrum can cause.
        step(
            low,
            high,
            steps % 16 == 0 ? h[high][high].plus(h[high][high - 1], precision) : shift(high));
      }
    }
  }

  /** The eigenvalue of the last 2×2 block that is nearer its last entry. */
  private Complex shift(int last) {
    Complex half =
        h[last - 1][last - 1].minus(h[last][last], precision).over(Real.of(2), precision);
    Complex cross = h[last - 1][last].times(h[last][last - 1], precision);
    Complex root = half.times(half, precision).plus(cross, precision).sqrt(precision);
    Complex larger =
        half.plus(
            half.times(root.conjugate(), precision).re().signum() < 0 ? root.negate() : root,
            precision);
    return larger.isZero()
        ? h[last][last]
        : h[last][last].minus(cross.over(larger, precision), precision);
  }

  private void step(int low, int high, Complex shift) {
    rotate(
        low,
        h[low][low].minus(shift, precision),
        h[low + 1][low],
        low,
        low,
        Math.min(high, low + 2),
        high);
    for (int k = low + 1; k < high; k++) {
      if (!h[k + 1][k - 1].isZero()) {
        rotate(k, h[k][k - 1], h[k + 1][k - 1], k - 1, low, Math.min(high, k + 2), high);
        h[k + 1][k - 1] = Complex.ZERO;
      }
    }
  }

  /** The similarity in rows and columns k and k + 1 by the rotation that takes (x, y) to (r, 0). */
  private void rotate(int k, Complex x, Complex y, int left, int top, int bottom, int right) {
    Real radius = x.absSquared(precision).plus(y.absSquared(precision), precision).sqrt(precision);
    Complex c = x.over(radius, precision);
    Complex s = y.over(radius, precision);
    for (int j = left; j <= right; j++) {
      Complex upper = h[k][j];
      h[k][j] = sum(c.conjugate(), upper, s.conjugate(), h[k + 1][j]);
      h[k + 1][j] = sum(s.negate(), upper, c, h[k + 1][j]);
    }
    for (int i = top; i <= bottom; i++) {
      Complex first = h[i][k];
      h[i][k] = sum(c, first, s, h[i][k + 1]);
      h[i][k + 1] = sum(s.conjugate().negate(), first, c.conjugate(), h[i][k + 1]);
    }
  }

  private Complex sum(Complex a, Complex x, Complex b, Complex y) {
    return a.times(x, precision).plus(b.times(y, precision), precision);
  }
}
