package dev.nehari.certify;

import dev.nehari.ball.Ball;
import dev.nehari.ball.Bounds;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;

/**
 * Balls around the stabilising solution of X = f(X), for Q ≻ 0 and R ⪰ 0, and around what follows
 * from it.
 *
 * <pre>f(X) = Q + A'XA − A'XB (R + B'XB)⁻¹ B'XA</pre>
 *
 * @param x X
 * @param inputWeight R + B'XB
 * @param steering (R + B'XB)⁻¹B'
 * @param gain K
 * @param loop A − BK
 */
record RiccatiBalls(Ball x, Ball inputWeight, Ball steering, Ball gain, StableBall loop) {
  /**
   * The map f is monotone and concave, and f(0) = Q. So for X₀ ⪰ 0 and t = 2 ‖Q⁻¹‖ ‖f(X₀) − X₀‖ ≤
   * 1, it does not lower (1 − t)X₀ and does not raise (1 + t)X₀, and a solution lies between them.
   *
   * @param slack at least ‖Q⁻¹‖
   */
  static RiccatiBalls of(Ball a, Ball b, Ball q, Ball r, Real slack, Matrix candidate) {
    // X₀ is the semidefinite matrix that this ball is known to hold.
    Ball near = Ball.of(candidate).widened(Gram.near(Ball.of(candidate)).distance());
    Ball moved = near.times(a);
    Ball cross = b.transpose().times(moved);
    Ball residual =
        q.plus(a.transpose().times(moved))
            .minus(cross.transpose().times(Solves.solve(inputWeight(b, r, near), cross)))
            .minus(near);
    Real t =
        Solves.requireSmall(
                Bounds.product(slack, residual.norm()), "a Riccati solution is the stabilising one")
            .scaled(1);
    Ball x = near.widened(Bounds.product(t, near.norm()));

    Ball inputWeight = inputWeight(b, r, x);
    Ball steering = Solves.solve(inputWeight, b.transpose());
    Ball gain = Solves.solve(inputWeight, b.transpose().times(x).times(a));
    // X ⪰ Q + loop'·X·loop, so the sum of the powers' Gram matrices is at most ‖Q⁻¹‖ X.
    Real energy = Bounds.product(slack, x.trace().norm());
    return new RiccatiBalls(
        x, inputWeight, steering, gain, new StableBall(a.minus(b.times(gain)), energy));
  }

  private static Ball inputWeight(Ball b, Ball r, Ball x) {
    return r.plus(b.transpose().times(x).times(b));
  }
}
