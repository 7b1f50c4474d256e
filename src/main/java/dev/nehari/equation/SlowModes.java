package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.RankFactors;
import dev.nehari.matrix.Real;
import java.util.Optional;

/**
 * A shortcut for a few modes very near the circle. One at 1 − δ takes log₂(1/δ) squarings, but once
 * the other modes have died the power has a low rank, and what is left is a small problem that is
 * solved directly. An instance watches one sequence of powers.
 */
final class SlowModes {
  /** The first squaring that is looked at. */
  private static final int FIRST = 20;

  private static final int MOST = 4;
  private static final int SIGN_STEPS = 10;

  private int lastRank = -1;
  private int tried = -1;

  /**
   * The factors F C of the kth square, the first time that a low rank is seen twice running. What
   * was below half the digits a step ago is then below them all.
   */
  Optional<RankFactors> in(Matrix power, int k) {
    int bits = power.precision().bits();
    if (k < FIRST || power.isZero() || power.magnitude() > bits / 8) {
      lastRank = -1;
      return Optional.empty();
    }
    RankFactors factors = RankFactors.of(power, power.maxAbs().scaled(-bits / 2));
    boolean settled = factors.rank() == lastRank && lastRank <= MOST && lastRank != tried;
    lastRank = factors.rank();
    if (!settled) {
      return Optional.empty();
    }
    tried = lastRank;
    return Optional.of(factors);
  }

  boolean sawLowRank() {
    return tried >= 0;
  }

  /** Whether Y = a'Ya + I has a definite solution below 2^bits, so that a is stable by a margin. */
  static boolean isStable(Matrix a, long bits) {
    int n = a.rows();
    Precision precision = a.precision();
    Matrix map =
        Matrix.of(
            n * n,
            n * n,
            precision,
            (i, j) -> a.get(j / n, i / n).times(a.get(j % n, i % n), precision));
    Matrix unit = Matrix.of(n * n, 1, precision, (i, j) -> i / n == i % n ? Real.ONE : Real.ZERO);
    try {
      Matrix y = map.negate().plusIdentity().solve(unit);
      return y.magnitude() < bits
          && Matrix.of(n, n, precision, (i, j) -> y.get(i * n + j, 0)).symmetrised().isDefinite();
    } catch (UndecidedException onTheCircle) {
      return false;
    }
  }

  /**
   * The stabilising solution of X = H + A'X(I + GX)⁻¹A for A = F C. It is H + C'YC, where with W =
   * (I + GH)⁻¹ the small Y solves the same equation for C W F, C W G C' and F'H W F.
   */
  static Optional<Matrix> riccati(RankFactors a, Matrix g, Matrix h, long marginBits) {
    Matrix f = a.left();
    Matrix c = a.right();
    int n = f.rows();
    int rank = a.rank();
    // The eigenvectors of the small problem are as near to one another as its modes to the circle.
    Precision fine = new Precision(3 * h.precision().bits());
    try {
      Matrix both = g.times(h).plusIdentity().solve(f.beside(g.times(c.transpose())));
      Matrix moved = both.block(0, 0, n, rank);
      Matrix smallA = c.times(moved).at(fine);
      Matrix smallG = c.timesSymmetric(both.block(0, rank, n, rank)).at(fine);
      Matrix smallH = f.transpose().timesSymmetric(h.times(moved)).at(fine);
      // With modes on the circle the iteration can settle on rounding's noise, which is no
      // solution.
      return bySign(smallA, smallG, smallH)
          .filter(
              y -> {
                Matrix loop = smallG.times(y).plusIdentity().solve(smallA);
                Matrix residual = smallH.plus(smallA.transpose().times(y).times(loop)).minus(y);
                return isStable(loop, marginBits)
                    && residual.magnitude() <= y.magnitude() - h.precision().bits();
              })
          .map(y -> h.plus(y.at(h.precision()).congruence(c)));
    } catch (UndecidedException singular) {
      return Optional.empty();
    }
  }

  /**
   * Newton's iteration for the sign of the Cayley transform of the equation's pencil. Eigenvalues
   * ±x ± iy have one modulus, which the scaling finds, and then two steps end the iteration however
   * small x is.
   */
  private static Optional<Matrix> bySign(Matrix a, Matrix g, Matrix h) {
    int n = a.rows();
    Precision precision = a.precision();
    Matrix zero = Matrix.zeros(n, n, precision);
    Matrix now = a.beside(zero).above(h.negate().beside(zero.plusIdentity()));
    Matrix next = zero.plusIdentity().beside(g).above(zero.beside(a.transpose()));
    Matrix z = now.plus(next).solve(now.minus(next));
    for (int step = 0; step < SIGN_STEPS; step++) {
      Matrix inverse = z.inverse();
      if (z.minus(inverse).magnitude() < z.magnitude() - precision.bits() / 2) {
        // The columns of [I; X] span the space on which the sign is −1.
        Matrix kernel = z.plusIdentity();
        Matrix right = kernel.block(0, n, 2 * n, n);
        Matrix back = right.transpose();
        return Optional.of(
            back.times(right)
                .solve(back.times(kernel.block(0, 0, 2 * n, n)))
                .negate()
                .symmetrised());
      }
      Real modulus =
          z.dot(z.transpose())
              .over(inverse.dot(inverse.transpose()), precision)
              .abs()
              .sqrt(precision)
              .sqrt(precision);
      z = z.times(Real.of(0.5).over(modulus, precision)).plus(inverse.times(modulus.scaled(-1)));
    }
    return Optional.empty();
  }
}
