package dev.nehari.matrix;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gauss and Jordan's elimination on rows of integers, each kept free of a common factor. */
final class ExactElimination {
  private ExactElimination() {}

  /** The X with A X = B, unless the square A is singular. */
  static Optional<ExactMatrix> solve(ExactMatrix a, ExactMatrix b) {
    int n = a.rows();
    int width = n + b.columns();
    List<BigInteger[]> rows =
        ExactMatrix.of(n, width, (i, j) -> j < n ? a.get(i, j) : b.get(i, j - n)).integerRows();
    rows.replaceAll(row -> Arrays.copyOf(row, width));
    for (int k = 0; k < n; k++) {
      int pivot = k;
      while (pivot < n && rows.get(pivot)[k].signum() == 0) {
        pivot++;
      }
      if (pivot == n) {
        return Optional.empty();
      }
      Collections.swap(rows, k, pivot);
      for (int i = 0; i < n; i++) {
        if (i != k && rows.get(i)[k].signum() != 0) {
          eliminate(rows.get(i), rows.get(k), k);
        }
      }
    }
    return Optional.of(
        ExactMatrix.of(n, b.columns(), (i, j) -> Rational.of(rows.get(i)[n + j], rows.get(i)[i])));
  }

  private static void eliminate(BigInteger[] row, BigInteger[] pivot, int column) {
    BigInteger factor = row[column];
    BigInteger common = BigInteger.ZERO;
    for (int j = 0; j < row.length; j++) {
      row[j] = row[j].multiply(pivot[column]).subtract(pivot[j].multiply(factor));
      common = common.gcd(common.signum() == 0 ? row[j] : row[j].mod(common));
    }
    for (int j = 0; common.bitLength() > 1 && j < row.length; j++) {
      row[j] = row[j].divide(common);
    }
  }
}
