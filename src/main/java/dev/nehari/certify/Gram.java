package dev.nehari.certify;

import dev.nehari.ball.Ball;
import dev.nehari.matrix.Cholesky;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;

/**
 * A matrix L L', semidefinite by its form, near the members of a ball.
 *
 * @param root L
 * @param distance at least ‖S − L L'‖ for each member S
 */
record Gram(Matrix root, Real distance) {
  /** A ball around a candidate that is known to hold a semidefinite matrix. */
  static Ball around(Matrix candidate) {
    return Ball.of(candidate).widened(near(Ball.of(candidate)).distance);
  }

  /**
   * Factors the centre, raised just enough. The distance is large where the ball is far from
   * semidefinite.
   */
  static Gram near(Ball ball) {
    Matrix centre = ball.centre().symmetrised();
    Real shift = ball.radius().max(ball.norm().scaled(2L - centre.precision().bits()));
    Matrix root = centre;
    if (!shift.isZero()) {
      Matrix identity = ball.identity().centre();
      root = Cholesky.leading(centre.plus(identity.times(shift)));
      for (int step = 4; root.columns() < root.rows(); step += step / 2) {
        shift = shift.scaled(step);
        root = Cholesky.leading(centre.plus(identity.times(shift)));
      }
    }
    return new Gram(root, ball.minus(Ball.of(root).times(Ball.of(root.transpose()))).norm());
  }
}
