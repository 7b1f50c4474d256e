package dev.nehari.equation;

import static dev.nehari.testing.Numbers.WORK;
import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.exact;
import static dev.nehari.testing.Numbers.matrix;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Riccati equations whose cost is not definite, with solutions that are known exactly. */
class SemidefiniteCostProperties {
  /**
   * Scalar plants side by side, each a row (a, q, r, x, k) with b = 1: an unstable mode that costs
   * nothing, an input that costs nothing, a stable mode that costs nothing, and an ordinary one.
   */
  private static final ExactMatrix KINDS =
      exact("2 0 1 3 3/2; 3 5 0 5 3; 1/2 0 1 0 0; 1 1/2 1 1 1/2");

  @Property(tries = 60)
  void freeModesAndFreeInputsInAnyCoordinates(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int n) {
    Random random = new Random(seed);
    int[] kind = random.ints(n, 0, KINDS.rows()).toArray();
    // The state is T x, and the input V u + F x. Thirds keep the data from being exact in binary.
    ExactMatrix t = Exact.mixer(n, random).times(Rational.of(1, 3));
    ExactMatrix v = Exact.mixer(n, random).times(Rational.of(1, 3));
    ExactMatrix f = Numbers.random(n, n, random).times(Rational.of(random.nextInt(2), 20));
    ExactMatrix back = Exact.inverse(t);
    ExactMatrix r = diagonal(kind, 2);
    RiccatiSolution found =
        Riccati.solve(
            back.times(diagonal(kind, 0).times(t).plus(f)).at(WORK),
            back.times(v).at(WORK),
            Exact.congruence(diagonal(kind, 1), t).plus(Exact.congruence(r, f)).at(WORK),
            Exact.congruence(r, v).at(WORK),
            f.transpose().times(r).times(v).at(WORK));
    assertClose(found.x(), Exact.congruence(diagonal(kind, 3), t).at(WORK), 35);
    assertClose(found.gain(), Exact.solve(v, diagonal(kind, 4).times(t).plus(f)).at(WORK), 35);
  }

  private static ExactMatrix diagonal(int[] kind, int column) {
    return ExactMatrix.of(
        kind.length, kind.length, (i, j) -> i == j ? KINDS.get(kind[i], column) : Rational.ZERO);
  }

  @Test
  void aSpectralFactorComesFromAnIndefiniteCost() {
    // |1 + 1/(2z)|² = 5/4 + (z + 1/z)/2 has the factor's weight 1 and gain 1/2.
    RiccatiSolution found =
        Riccati.solve(matrix("0"), matrix("1"), matrix("0"), matrix("5/4"), matrix("1/2"));
    assertClose(found.x(), matrix("-1/4"), 57);
    assertClose(found.gain(), matrix("1/2"), 57);
  }

  @Test
  void anInputThatIsChargedOnlyTwoStepsLater() {
    RiccatiSolution found =
        Riccati.solve(matrix("2 1; 0 0"), matrix("0; 1"), matrix("1 0; 0 0"), matrix("0"));
    assertClose(found.x(), matrix("5 2; 2 1"), 57);
    assertClose(found.gain(), matrix("4 2"), 57);
  }
}
