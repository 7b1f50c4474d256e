package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Matrix;

/** The stabilising solution of a {@link Riccati} equation, with what follows from it. */
public final class RiccatiSolution {
  private final Matrix x;
  private final Matrix inputWeight;
  private final Matrix gain;
  private final Powers closedLoop;

  RiccatiSolution(Matrix a, Matrix b, Matrix r, Matrix s, Matrix x) {
    this.x = x;
    Matrix bx = b.transpose().times(x);
    inputWeight = r.plus(bx.timesSymmetric(b));
    gain = inputWeight.solve(bx.times(a).plus(s.transpose()));
    closedLoop = Powers.of(a.minus(b.times(gain)));
  }

  /** X, exactly symmetric. */
  public Matrix x() {
    return x;
  }

  /** R + B'XB. */
  public Matrix inputWeight() {
    return inputWeight;
  }

  /** K = (R + B'XB)⁻¹(B'XA + S'), for the law u = −Kx. */
  public Matrix gain() {
    return gain;
  }

  /** A − BK, which is stable. */
  public Matrix closedLoop() {
    return closedLoop.matrix();
  }

  /** The closed loop with its powers. */
  @Internal
  public Powers powers() {
    return closedLoop;
  }
}
