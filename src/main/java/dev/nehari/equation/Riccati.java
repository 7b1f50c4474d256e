package dev.nehari.equation;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The discrete algebraic Riccati equation of control, with the transpose <b>on the left</b>. For
 * the filtering form, pass A'.
 *
 * <pre>X = A'XA + Q − (A'XB + S)(R + B'XB)⁻¹(B'XA + S')</pre>
 *
 * <p>A may be singular, and an unstable mode may cost nothing. R may be singular, and [Q S; S' R]
 * indefinite, as long as R + B'XB is positive definite at the solution. A step costs O(n³), and the
 * steps grow with the logarithm of the slowest time constant.
 */
public final class Riccati {
  /** Enough to form the equation that doubles then solve. */
  private static final Precision COARSE = new Precision(128);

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
    RiccatiEquation equation = new RiccatiEquation(a, b, q, r, s);
    return (n >= Refinement.SMALLEST ? byNewton(equation) : Optional.<RiccatiSolution>empty())
        .or(() -> byDoubling(equation))
        .orElseThrow(
            () ->
                new UndecidedException(
                    "no stabilising solution of a Riccati equation was found at "
                        + a.precision().digits()
                        + " digits: (A, B) is not stabilisable, the cost misses a mode on the unit"
                        + " circle, R + B'XB is singular, or the precision is too low"));
  }

  /**
   * The stabilising solution for weights of any sign, where its absence is an answer and not a
   * failure.
   */
  @Internal
  public static Optional<RiccatiSolution> solveIndefinite(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    RiccatiEquation equation = new RiccatiEquation(a, b, q, r, s);
    return equation.stabilising(() -> equation.fromZero(Doubling::solve));
  }

  /** The same for a game: Q is semidefinite, R indefinite, and S = 0. */
  @Internal
  public static Optional<RiccatiSolution> solveGame(Matrix a, Matrix b, Matrix q, Matrix r) {
    return solveGame(a, b, q, r, Matrix.zeros(b.rows(), b.columns(), b.precision()));
  }

  /** The same with a cross term, where Q − S R⁻¹S' is semidefinite. */
  @Internal
  public static Optional<RiccatiSolution> solveGame(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    RiccatiEquation game = new RiccatiEquation(a, b, q, r, s);
    Optional<RiccatiSolution> refined =
        a.rows() >= Refinement.SMALLEST
            ? refined(game, () -> game.at(COARSE).fromZero(Doubling::gameInDoubles))
            : Optional.empty();
    if (refined.isPresent()) {
      return refined;
    }
    // The shortcut drops what is small beside the largest entry, which a graded plant may need.
    SlowModes shortcut = new SlowModes();
    return byGameDoubling(game, shortcut)
        .flatMap(
            found ->
                !shortcut.sawLowRank() || game.bitsOf(found) >= 3L * game.precision().bits() / 4
                    ? Optional.of(found)
                    : byGameDoubling(game, null));
  }

  /** What doubles make of such a game. */
  @Internal
  public static Optional<RiccatiSolution> guessGame(
      Matrix a, Matrix b, Matrix q, Matrix r, Matrix s) {
    RiccatiEquation game = new RiccatiEquation(a, b, q, r, s);
    try {
      return Optional.of(new RiccatiSolution(a, b, r, s, game.fromZero(Doubling::gameInDoubles)));
    } catch (UndecidedException noConvergence) {
      return Optional.empty();
    }
  }

  private static Optional<RiccatiSolution> byGameDoubling(
      RiccatiEquation game, @Nullable SlowModes shortcut) {
    return game.stabilising(
        () -> game.fromZero((a, g, h) -> Doubling.solveGame(a, g, h, shortcut)));
  }

  /** Doubling in doubles, from zero or else from a shift, refined by Newton's iteration. */
  static Optional<RiccatiSolution> byNewton(RiccatiEquation equation) {
    RiccatiEquation coarse = equation.at(COARSE);
    return refined(equation, () -> coarse.fromZero(Doubling::inDoubles))
        .or(() -> refined(equation, () -> coarse.from(coarse.shift(), Doubling::inDoubles)));
  }

  private static Optional<RiccatiSolution> refined(
      RiccatiEquation equation, Supplier<Matrix> start) {
    return Refinement.newton(start, equation::linearised, equation.precision())
        .flatMap(x -> equation.stabilising(() -> x));
  }

  /**
   * From zero, doubling keeps the digits of a graded solution, but it needs R⁻¹ and leaves alone an
   * unstable mode that costs nothing. Where rounding hides either, it ends far from a solution, so
   * the residual decides whether to start again from a shift, and then from the best so far.
   */
  private static Optional<RiccatiSolution> byDoubling(RiccatiEquation equation) {
    long enough = 3L * equation.precision().bits() / 4;
    Optional<RiccatiSolution> best = Optional.empty();
    long bits = Long.MIN_VALUE;
    for (int attempt = 0; attempt < 3 && bits < enough; attempt++) {
      Optional<RiccatiSolution> found =
          switch (attempt) {
            case 0 -> equation.stabilising(() -> equation.fromZero(Doubling::solve));
            case 1 -> restart(equation, equation.shift());
            default -> best.flatMap(near -> restart(equation, near.x()));
          };
      long reached = found.map(equation::bitsOf).orElse(Long.MIN_VALUE);
      if (reached > bits) {
        best = found;
        bits = reached;
      }
    }
    return best;
  }

  private static Optional<RiccatiSolution> restart(RiccatiEquation equation, Matrix start) {
    return equation.stabilising(() -> equation.from(start, Doubling::solve));
  }
}
