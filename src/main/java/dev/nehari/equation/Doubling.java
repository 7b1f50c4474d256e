package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.RankFactors;
import dev.nehari.matrix.Rough;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Structure-preserving doubling for X = H + A'X(I + GX)⁻¹A. After k steps H is the cost of a
 * horizon of 2^k, and A is (I + GX) times the 2^kth power of the closed loop, so its decay shows
 * stability.
 */
final class Doubling {
  private Doubling() {}

  static Matrix solve(Matrix a, Matrix g, Matrix h) {
    return iterate(a, g, h, false, null);
  }

  /**
   * The value of a game rises with its horizon for as long as it is finite, so a fall ends the
   * search early.
   */
  static Matrix solveGame(Matrix a, Matrix g, Matrix h, @Nullable SlowModes shortcut) {
    return iterate(a, g, h, true, shortcut);
  }

  /** A first guess. */
  static Matrix inDoubles(Matrix a, Matrix g, Matrix h) {
    return guess(a, g, h, false);
  }

  static Matrix gameInDoubles(Matrix a, Matrix g, Matrix h) {
    return guess(a, g, h, true);
  }

  private static Matrix guess(Matrix start, Matrix spread, Matrix cost, boolean mustRise) {
    long scale = Rough.scaleOf(cost);
    Rough a = Rough.of(start, 0);
    Rough g = Rough.of(spread, -scale);
    Rough h = Rough.of(cost, scale);
    for (int k = 0; k < Powers.ROUGH_SQUARINGS && Double.isFinite(a.maxAbs()); k++) {
      Rough damping = g.times(h).plusIdentity().inverse();
      Rough closed = damping.times(a);
      Rough back = a.transpose();
      Rough step = back.times(h.times(closed));
      if (mustRise && step.trace() < -0x1p-30 * h.maxAbs()) {
        break;
      }
      h = h.plus(step).symmetrised();
      g = g.plus(a.times(damping.times(g)).times(back)).symmetrised();
      a = a.times(closed);
      if (a.maxAbs() < 0x1p-40) {
        return h.at(cost.precision(), scale);
      }
    }
    throw new UndecidedException("doubling does not converge in doubles");
  }

  private static Matrix iterate(
      Matrix start, Matrix spread, Matrix cost, boolean mustRise, @Nullable SlowModes shortcut) {
    Matrix a = start;
    Matrix g = spread;
    Matrix h = cost;
    int n = a.rows();

    for (int k = 0; Powers.canFollow(k, a.precision()); k++) {
      Optional<RankFactors> slow = shortcut == null ? Optional.empty() : shortcut.in(a, k);
      if (slow.isPresent()) {
        Optional<Matrix> rest = SlowModes.riccati(slow.get(), g, h, a.precision().bits() / 2 - k);
        if (rest.isPresent()) {
          return rest.get();
        }
      }
      Matrix both = g.times(h).plusIdentity().solve(a.beside(g));
      Matrix closed = both.block(0, 0, n, n);
      Matrix step = a.transpose().timesSymmetric(h.times(closed));
      Matrix next = Powers.inRange(a.times(closed));
      if (mustRise
          && step.trace().signum() < 0
          && !Powers.hasDied(step.magnitude() - h.magnitude(), h.precision())) {
        break;
      }
      h = h.plus(step);
      if (Powers.fallsFast(a, next)
          && Powers.hasDied(Powers.logNorm(next), a.precision())
          && Powers.isSettled(h, step)) {
        return h;
      }
      g = g.plus(a.times(both.block(0, n, n, n)).timesSymmetric(a.transpose()));
      a = next;
    }
    throw new UndecidedException("doubling does not converge");
  }
}
