package dev.nehari.certify;

import dev.nehari.ball.Ball;

/**
 * Balls around the data of X = f(X), of which Q and R must be known to be symmetric.
 *
 * <pre>f(X) = Q + A'XA − (A'XB + S)(R + B'XB)⁻¹(B'XA + S')</pre>
 *
 * @param a A
 * @param b B
 * @param q Q
 * @param r R
 * @param s S
 */
record RiccatiData(Ball a, Ball b, Ball q, Ball r, Ball s) {
  /** R + B'XB. */
  Ball inputWeight(Ball x) {
    return r.plus(b.transpose().times(x).times(b));
  }

  /** (R + B'XB)⁻¹B'. */
  Ball steering(Ball x) {
    return Solves.solve(inputWeight(x), b.transpose());
  }

  /** K = (R + B'XB)⁻¹(B'XA + S'). */
  Ball gain(Ball x) {
    return Solves.solve(inputWeight(x), cross(x));
  }

  /** A − BK. */
  Ball loop(Ball gain) {
    return a.minus(b.times(gain));
  }

  /** f(X) − X for a symmetric X, given its gain. */
  Ball residual(Ball x, Ball gain) {
    return q.plus(a.transpose().times(x.times(a))).minus(cross(x).transpose().times(gain)).minus(x);
  }

  private Ball cross(Ball x) {
    return b.transpose().times(x).times(a).plus(s.transpose());
  }
}
