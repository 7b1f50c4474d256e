package dev.nehari.system;

import dev.nehari.ball.Ball;
import dev.nehari.base.Internal;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import java.util.List;

/**
 * A {@link Plant} at one working precision, as the lemmas take it. The state moves by x⁺ = A x + Bu
 * u + Bw w, and the cost is Σ x'Qx + u'Ru.
 *
 * @param a A
 * @param bu Bu
 * @param bw Bw
 * @param q Q
 * @param r R
 */
public record Model(Matrix a, Matrix bu, Matrix bw, Matrix q, Matrix r) {
  /** The centres of the balls that {@link Plant#enclose} gives. */
  @Internal
  public static Model of(List<Ball> balls) {
    return new Model(
        balls.get(0).centre(),
        balls.get(1).centre(),
        balls.get(2).centre(),
        balls.get(3).centre(),
        balls.get(4).centre());
  }

  public Precision precision() {
    return a.precision();
  }

  public int states() {
    return a.rows();
  }

  /** Whether Bw is square, as Theorem 2 and Lemmas 6 to 8 need. */
  public boolean isSquare() {
    return bw.rows() == bw.columns();
  }

  /** F(z) = Q^½ (zI − A)⁻¹ Bu, from u in the user's units. */
  public StateSpace f() {
    return new StateSpace(a, bu, q.sqrt());
  }

  /** G(z) = Q^½ (zI − A)⁻¹ Bw. */
  public StateSpace g() {
    return new StateSpace(a, bw, q.sqrt());
  }

  /** The paper's form of this plant, whose input is R^½ u, so that R = I. */
  public Model withUnitR() {
    return new Model(
        a, bu.times(r.sqrt().inverse()), bw, q, Matrix.identity(r.rows(), precision()));
  }
}
