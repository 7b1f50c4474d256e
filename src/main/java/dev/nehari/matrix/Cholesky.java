package dev.nehari.matrix;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.kernel.Parallel;
import java.util.stream.IntStream;

/** Factors S = L L' of symmetric matrices. */
@Internal
public final class Cholesky {
  private final Matrix matrix;
  private final Precision precision;
  private final Real[][] factor;

  /** The diagonal of what is left to factor. */
  private final Real[] remaining;

  private final boolean[] done;
  private int rank;

  private Cholesky(Matrix matrix) {
    this.matrix = matrix;
    precision = matrix.precision();
    factor = Matrix.zeros(matrix.rows(), matrix.rows(), precision).toRows();
    remaining =
        IntStream.range(0, matrix.rows()).mapToObj(i -> matrix.get(i, i)).toArray(Real[]::new);
    done = new boolean[matrix.rows()];
  }

  static Matrix definite(Matrix matrix) {
    Matrix factor = leading(matrix);
    if (factor.columns() < matrix.rows()) {
      throw new UndecidedException("a matrix is not positive definite at the working precision");
    }
    return factor;
  }

  /** The columns of the triangular factor up to the first pivot that is not positive. */
  public static Matrix leading(Matrix matrix) {
    Cholesky work = new Cholesky(matrix);
    while (work.rank < matrix.rows() && work.remaining[work.rank].signum() > 0) {
      work.eliminate(work.rank);
    }
    return work.result();
  }

  /**
   * A factor of a semidefinite matrix with as many columns as its numerical rank. Row i counts with
   * the weight partner(i, i), so that the factor suits a product with the partner in any units.
   */
  public static Matrix semidefinite(Matrix matrix, Matrix partner) {
    Cholesky work = new Cholesky(matrix);
    Real noise = Real.ZERO;
    while (true) {
      int pivot = -1;
      Real largest = noise;
      for (int i = 0; i < matrix.rows(); i++) {
        Real weighted = work.remaining[i].times(partner.get(i, i).abs(), work.precision);
        if (!work.done[i] && weighted.compareTo(largest) > 0) {
          pivot = i;
          largest = weighted;
        }
      }
      if (pivot < 0) {
        return work.result();
      }
      noise = noise.max(largest.scaled(4L - work.precision.bits()));
      work.eliminate(pivot);
    }
  }

  private void eliminate(int pivot) {
    int column = rank++;
    Real root = remaining[pivot].sqrt(precision);
    factor[pivot][column] = root;
    done[pivot] = true;
    Parallel.forEach(
        done.length,
        60L * done.length * column,
        i -> {
          if (!done[i]) {
            Real entry =
                Dot.less(matrix.get(i, pivot), factor[i], 0, factor[pivot], 0, 1, column, precision)
                    .over(root, precision);
            factor[i][column] = entry;
            remaining[i] = remaining[i].minus(entry.times(entry, precision), precision);
          }
        });
  }

  private Matrix result() {
    return Matrix.of(done.length, rank, precision, (i, j) -> factor[i][j]);
  }
}
