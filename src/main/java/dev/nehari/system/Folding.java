package dev.nehari.system;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * E⁻¹B in fractions. For a dense E of doubles they have thousands of digits, and Bareiss's
 * elimination is then far quicker than lifting each from its residues.
 */
final class Folding {
  /** A larger E is within reach only if its inverse has short entries, where residues win. */
  private static final int LARGEST = 128;

  private Folding() {}

  /** E must be invertible. */
  static ExactMatrix of(ExactMatrix e, ExactMatrix b) {
    int n = e.rows();
    if (n > LARGEST) {
      return e.solve(b).orElseThrow();
    }
    int width = n + b.columns();
    List<BigInteger[]> rows =
        new ArrayList<>(
            ExactMatrix.of(n, width, (i, j) -> j < n ? e.get(i, j) : b.get(i, j - n))
                .integerRows());
    BigInteger minor = BigInteger.ONE;
    for (int k = 0; k < n; k++) {
      int found = k;
      while (rows.get(found)[k].signum() == 0) {
        found++;
      }
      Collections.swap(rows, k, found);
      BigInteger[] pivot = rows.get(k);
      for (int i = 0; i < n; i++) {
        BigInteger[] row = rows.get(i);
        for (int j = k + 1; i != k && j < width; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(minor);
        }
      }
      minor = pivot[k];
    }
    BigInteger determinant = minor;
    return ExactMatrix.of(n, b.columns(), (i, j) -> Rational.of(rows.get(i)[n + j], determinant));
  }
}
