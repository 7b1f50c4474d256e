package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;

/**
 * Structure-preserving doubling for X = H + A'X(I + GX)⁻¹A. After k steps H is the cost of a
 * horizon of 2^k, and A is (I + GX) times the 2^kth power of the closed loop, so its decay shows
 * stability.
 */
final class Doubling {
  private Doubling() {}

  static Matrix solve(Matrix start, Matrix spread, Matrix cost) {
    Matrix a = start;
    Matrix g = spread;
    Matrix h = cost;
    int n = a.rows();
    int bits = a.precision().bits();
    for (int k = 0; k <= Powers.maxSteps(a.precision()); k++) {
      Matrix both = g.times(h).plusIdentity().solve(a.beside(g));
      Matrix closed = both.block(0, 0, n, n);
      Matrix step = a.transpose().timesSymmetric(h.times(closed));
      Matrix next = Powers.inRange(a.times(closed));
      h = h.plus(step);
      // A double root on the circle only halves A at each step, which must not pass for
      // convergence.
      boolean quadratic = next.isZero() || next.magnitude() < a.magnitude() - 4;
      if (quadratic && Powers.logNorm(next) < -bits / 2 && Powers.isSettled(h, step)) {
        return h;
      }
      g = g.plus(a.times(both.block(0, n, n, n)).timesSymmetric(a.transpose()));
      a = next;
    }
    throw new UndecidedException("doubling does not converge");
  }
}
