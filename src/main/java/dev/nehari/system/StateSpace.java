package dev.nehari.system;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.equation.Powers;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;

/**
 * A causal linear system.
 *
 * <pre>G(z) = C (zI − A)⁻¹ B + D</pre>
 *
 * @param a A
 * @param b B
 * @param c C
 * @param d D
 */
public record StateSpace(Matrix a, Matrix b, Matrix c, Matrix d) implements Transfer {
  /** Checks that the shapes fit. */
  public StateSpace {
    int n = a.rows();
    if (a.columns() != n
        || b.rows() != n
        || c.columns() != n
        || d.rows() != c.rows()
        || d.columns() != b.columns()) {
      throw new InvalidInputException(
          "A, B, C and D must be n x n, n x m, p x n and p x m, found "
              + String.join(", ", a.shape(), b.shape(), c.shape(), d.shape()));
    }
  }

  /** A strictly causal system: D = 0. */
  public StateSpace(Matrix a, Matrix b, Matrix c) {
    this(a, b, c, Matrix.zeros(c.rows(), b.columns(), a.precision()));
  }

  /** The system without states. */
  public static StateSpace constant(Matrix d) {
    Precision precision = d.precision();
    return new StateSpace(
        Matrix.zeros(0, 0, precision),
        Matrix.zeros(0, d.columns(), precision),
        Matrix.zeros(d.rows(), 0, precision),
        d);
  }

  /** The number of states. */
  public int order() {
    return a.rows();
  }

  @Override
  public ComplexMatrix at(Complex z) {
    return c.rows() < b.columns()
        ? ComplexMatrix.resolvent(z, a.transpose(), c.transpose()).transpose().times(b).plus(d)
        : ComplexMatrix.resolvent(z, a, b).after(c).plus(d);
  }

  /** The anticausal G*(z) = G(1/z)', which on the unit circle is the conjugate transpose. */
  public Transfer adjoint() {
    ComplexMatrix identity = ComplexMatrix.of(Matrix.identity(order(), a.precision()));
    return z ->
        identity
            .minus(ComplexMatrix.of(a.transpose()).times(z))
            .solve(ComplexMatrix.of(c.transpose()))
            .times(z)
            .after(b.transpose())
            .plus(d.transpose());
  }

  /** This system fed by another: the product this·first. */
  public StateSpace after(StateSpace first) {
    Matrix corner = Matrix.zeros(first.order(), order(), a.precision());
    return new StateSpace(
        first.a.beside(corner).above(b.times(first.c).beside(a)),
        first.b.above(b.times(first.d)),
        d.times(first.c).beside(c),
        d.times(first.d));
  }

  /** This system and another side by side, each with its own inputs and outputs. */
  @Internal
  public StateSpace beside(StateSpace other) {
    return new StateSpace(
        a.directSum(other.a), b.directSum(other.b), c.directSum(other.c), d.directSum(other.d));
  }

  /** The inverse system, for an invertible D. */
  public StateSpace inverse() {
    Matrix gain = d.inverse();
    return new StateSpace(
        a.minus(b.times(gain).times(c)), b.times(gain), gain.times(c).negate(), gain);
  }

  /** z·G(z), for a strictly causal G. */
  public StateSpace advanced() {
    if (!d.isZero()) {
      throw new InvalidInputException("only a strictly causal system can be advanced");
    }
    return new StateSpace(a, b, c.times(a), c.times(b));
  }

  /** Whether the powers of A are seen to die out at the working precision. */
  public boolean isStable() {
    return Powers.of(a).isStable();
  }
}
