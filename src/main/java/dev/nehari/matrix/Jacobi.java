package dev.nehari.matrix;

import dev.nehari.base.UndecidedException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symmetric eigenproblem by Jacobi's rotations. An entry is negligible only beside its own two
 * diagonal entries, so the small eigenvalues of a graded definite matrix keep their digits.
 */
final class Jacobi {
  private static final int GUARD = 16;
  private static final int MAX_SWEEPS = 200;

  private final Precision work;
  private final Real[][] a;

  /** The eigenvectors as rows, of length 0 if they are not wanted. */
  private final Real[][] vectors;

  private Jacobi(Matrix matrix, boolean withVectors) {
    work = matrix.precision().plus(GUARD);
    a = matrix.toRows();
    vectors =
        Matrix.identity(a.length, work).block(0, 0, a.length, withVectors ? a.length : 0).toRows();
    for (int sweeps = 0; sweep(); sweeps++) {
      if (sweeps == MAX_SWEEPS) {
        throw new UndecidedException("Jacobi's rotations did not converge");
      }
    }
  }

  static List<Real> eigenvalues(Matrix matrix) {
    Real[][] diagonal = new Jacobi(matrix, false).a;
    return IntStream.range(0, diagonal.length)
        .mapToObj(i -> diagonal[i][i].round(matrix.precision()))
        .sorted()
        .toList();
  }

  static Matrix sqrt(Matrix matrix) {
    Jacobi solved = new Jacobi(matrix, true);
    int n = matrix.rows();
    Real noise = matrix.maxAbs().scaled(-matrix.precision().bits() / 2).negate();
    Real[] roots = new Real[n];
    for (int i = 0; i < n; i++) {
      if (solved.a[i][i].compareTo(noise) < 0) {
        throw new UndecidedException("a matrix with a negative eigenvalue has no real square root");
      }
      roots[i] = solved.a[i][i].max(Real.ZERO).sqrt(solved.work);
    }
    Matrix v = Matrix.of(n, n, solved.work, (i, j) -> solved.vectors[i][j]);
    Matrix scaled =
        Matrix.of(n, n, solved.work, (i, j) -> v.get(i, j).times(roots[i], solved.work));
    return v.transpose().timesSymmetric(scaled).at(matrix.precision());
  }

  private boolean sweep() {
    boolean rotated = false;
    for (int p = 0; p < a.length; p++) {
      for (int q = p + 1; q < a.length; q++) {
        long beside = (a[p][p].magnitude() + a[q][q].magnitude()) / 2;
        if (!a[p][q].isZero() && a[p][q].magnitude() > beside - work.bits() + GUARD / 2) {
          rotate(p, q);
          rotated = true;
        }
      }
    }
    return rotated;
  }

  private void rotate(int p, int q) {
    Real off = a[p][q];
    Real half = a[q][q].minus(a[p][p], work).scaled(-1);
    Real radius = half.times(half, work).plus(off.times(off, work), work).sqrt(work);
    Real tangent =
        off.over(half.signum() < 0 ? half.minus(radius, work) : half.plus(radius, work), work);
    Real cosine = Real.ONE.over(Real.ONE.plus(tangent.times(tangent, work), work).sqrt(work), work);
    Real sine = tangent.times(cosine, work);
    Real shift = tangent.times(off, work);
    Real first = a[p][p].minus(shift, work);
    Real second = a[q][q].plus(shift, work);
    mix(a[p], a[q], cosine, sine);
    mix(vectors[p], vectors[q], cosine, sine);
    a[p][p] = first;
    a[q][q] = second;
    a[p][q] = Real.ZERO;
    a[q][p] = Real.ZERO;
    for (int k = 0; k < a.length; k++) {
      a[k][p] = a[p][k];
      a[k][q] = a[q][k];
    }
  }

  private void mix(Real[] x, Real[] y, Real cosine, Real sine) {
    for (int k = 0; k < x.length; k++) {
      Real old = x[k];
      x[k] = cosine.times(old, work).minus(sine.times(y[k], work), work);
      y[k] = sine.times(old, work).plus(cosine.times(y[k], work), work);
    }
  }
}
