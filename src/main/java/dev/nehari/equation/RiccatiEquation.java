package dev.nehari.equation;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The data of a {@link Riccati} equation.
 *
 * @param a A
 * @param b B
 * @param q Q
 * @param r R
 * @param s S
 */
record RiccatiEquation(Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
  /** A way to solve X = Q + A'X(I + GX)⁻¹A. */
  interface Method {
    Matrix solve(Matrix a, Matrix g, Matrix q);
  }

  Precision precision() {
    return a.precision().max(b.precision()).max(q.precision()).max(r.precision());
  }

  RiccatiEquation at(Precision other) {
    return new RiccatiEquation(a.at(other), b.at(other), q.at(other), r.at(other), s.at(other));
  }

  /** Removes the cross term, which takes an invertible R, and applies the method. */
  Matrix fromZero(Method method) {
    Matrix offset = r.solve(s.transpose());
    return method.solve(
        a.minus(b.times(offset)),
        b.timesSymmetric(r.solve(b.transpose())),
        q.minus(s.timesSymmetric(offset)));
  }

  /** The same on the equation of X − start, whose R is R + B'·start·B. */
  Matrix from(Matrix start, Method method) {
    Matrix moved = start.times(a);
    return start.plus(
        new RiccatiEquation(
                a,
                b,
                q.minus(start).plus(a.transpose().timesSymmetric(moved)),
                r.plus(start.congruence(b)),
                s.plus(moved.transpose().times(b)))
            .fromZero(method));
  }

  /**
   * A multiple of I of the size of the cost. As the cost of the last state it sees every mode and
   * every input that moves the state, which Q and R may not.
   */
  Matrix shift() {
    Real size =
        !q.isZero() || r.isZero() || b.isZero()
            ? q.maxAbs()
            : Real.powerOfTwo(r.magnitude() - 2 * b.magnitude());
    return Matrix.identity(a.rows(), precision()).times(size.isZero() ? Real.ONE : size);
  }

  /** What follows from a candidate, if one is found and its loop is stable. */
  Optional<RiccatiSolution> stabilising(Supplier<Matrix> candidate) {
    try {
      return Optional.of(new RiccatiSolution(a, b, r, s, candidate.get()))
          .filter(solution -> solution.powers().isStable());
    } catch (UndecidedException noConvergence) {
      return Optional.empty();
    }
  }

  /** The equation near X, at the precision of X. */
  Refinement.Linearised linearised(Matrix x) {
    RiccatiEquation here = at(x.precision());
    RiccatiSolution near = new RiccatiSolution(here.a, here.b, here.r, here.s, x);
    return new Refinement.Linearised(near.powers().transpose(), near.powers(), here.residual(near));
  }

  /** The bits by which X or Q exceeds the residual. */
  long bitsOf(RiccatiSolution near) {
    Matrix residual = residual(near);
    return residual.isZero()
        ? Long.MAX_VALUE
        : Math.max(near.x().magnitude(), q.magnitude()) - residual.magnitude();
  }

  private Matrix residual(RiccatiSolution near) {
    return near.x()
        .congruence(a)
        .minus(near.inputWeight().congruence(near.gain()))
        .minus(near.x())
        .plus(q);
  }
}
