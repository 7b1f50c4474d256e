package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.Optional;

/**
 * The discrete algebraic Riccati equation of control, with the transpose <b>on the left</b>. For
 * the filtering form, pass A'.
 *
 * <pre>X = A'XA + Q − (A'XB + S)(R + B'XB)⁻¹(B'XA + S')</pre>
 *
 * <p>A may be singular and Q semidefinite. R must be invertible. A step costs O(n³), and the steps
 * grow with the logarithm of the slowest time constant.
 */
public final class Riccati {
  private Riccati() {}

  /**
   * The stabilising solution with S = 0.
   *
   * @throws UndecidedException if none is found at this precision
   */
  public static RiccatiSolution solve(Matrix a, Matrix b, Matrix q, Matrix r) {
    return solve(a, b, q, r, Matrix.zeros(b.rows(), b.columns(), b.precision()));
  }

  /**
   * The stabilising solution with a cross term.
   *
   * @throws UndecidedException if none is found at this precision
   */
  public static RiccatiSolution solve(Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    int n = a.rows();
    Shapes.require("A", a, n, n);
    Shapes.require("B", b, n, b.columns());
    Shapes.require("S", s, n, b.columns());
    Shapes.requireSymmetric("Q", q, n);
    Shapes.requireSymmetric("R", r, b.columns());
    return (n >= Refinement.SMALLEST ? byNewton(a, b, q, r, s) : Optional.<RiccatiSolution>empty())
        .or(() -> solveIndefinite(a, b, q, r, s))
        .or(() -> attempt(a, b, q, r, s, Riccati::fromAbove))
        .orElseThrow(
            () ->
                new UndecidedException(
                    "no stabilising solution of a Riccati equation was found at "
                        + a.precision().digits()
                        + " digits: (A, B) is not stabilisable, Q misses a mode on the unit circle,"
                        + " or the precision is too low"));
  }

  /**
   * The stabilising solution for weights of any sign, where its absence is an answer and not a
   * failure.
   */
  @Internal
  public static Optional<RiccatiSolution> solveIndefinite(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    return attempt(a, b, q, r, s, Doubling::solve);
  }

  /** The same for a game: Q is semidefinite, R indefinite, and S = 0. */
  @Internal
  public static Optional<RiccatiSolution> solveGame(Matrix a, Matrix b, Matrix q, Matrix r) {
    return attempt(
        a, b, q, r, Matrix.zeros(b.rows(), b.columns(), b.precision()), Doubling::solveGame);
  }

  /** Doubling in doubles, refined by Newton's iteration. */
  static Optional<RiccatiSolution> byNewton(Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    return attempt(
        a,
        b,
        q,
        r,
        s,
        (plain, g, cost) ->
            Refinement.newton(
                    () -> Doubling.inDoubles(plain, g, cost),
                    x -> linearised(a, b, q, r, s, x),
                    plain.precision().max(cost.precision()))
                .orElseThrow(() -> new UndecidedException("doubles cannot follow this equation")));
  }

  private static Refinement.Linearised linearised(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s, Matrix x) {
    Precision precision = x.precision();
    Matrix open = a.at(precision);
    RiccatiSolution near =
        new RiccatiSolution(open, b.at(precision), r.at(precision), s.at(precision), x);
    Matrix residual =
        x.congruence(open)
            .minus(near.inputWeight().congruence(near.gain()))
            .minus(x)
            .plus(q.at(precision));
    return new Refinement.Linearised(near.powers().transpose(), near.powers(), residual);
  }

  /** A way to solve X = Q + A'X(I + GX)⁻¹A. */
  private interface Method {
    Matrix solve(Matrix a, Matrix g, Matrix q);
  }

  private static Optional<RiccatiSolution> attempt(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s, Method method) {
    try {
      Matrix offset = r.solve(s.transpose());
      Matrix x =
          method.solve(
              a.minus(b.times(offset)),
              b.timesSymmetric(r.solve(b.transpose())),
              q.minus(s.timesSymmetric(offset)));
      return Optional.of(new RiccatiSolution(a, b, r, s, x))
          .filter(solution -> solution.powers().isStable());
    } catch (UndecidedException noConvergence) {
      return Optional.empty();
    }
  }

  /**
   * From zero, doubling leaves alone an unstable mode that Q does not see. From the solution for a
   * heavier Q, which sees every mode, it comes down to the stabilising solution.
   */
  private static Matrix fromAbove(Matrix a, Matrix g, Matrix q) {
    Real size = q.isZero() && !g.isZero() ? Real.powerOfTwo(-g.magnitude()) : q.maxAbs();
    Matrix extra = Matrix.identity(a.rows(), a.precision()).times(size);
    Matrix above = Doubling.solve(a, g, q.plus(extra));
    Matrix damping = g.times(above).plusIdentity().inverse();
    return above.plus(Doubling.solve(damping.times(a), damping.timesSymmetric(g), extra.negate()));
  }
}
