package dev.nehari.lemma;

import static dev.nehari.testing.Numbers.WORK;
import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.matrix;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.system.StateSpace;
import dev.nehari.testing.Numbers;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Nehari solver on its own, away from any plant. */
class NehariSolutionProperties {
  private static void assertFlatAt(StateSpace g, Real distanceSquared) {
    NehariSolution solution = NehariSolution.nearestToAdjoint(g);
    assertClose(solution.gains().lambda(), distanceSquared, 45);
    assertThat(solution.approximant().isStable()).isTrue();
    for (String t : List.of("0", "1/3", "-2", "40")) {
      Complex z = Numbers.onCircle(Rational.parse(t), WORK);
      Real error = solution.approximant().at(z).minus(g.adjoint().at(z)).spectralNorm();
      assertClose(error.times(error, WORK), distanceSquared, 40);
    }
  }

  @Test
  void aFirstOrderLagHasTheDistanceOfItsGramians() {
    // |b c| / (1 − a²) = 6 / (3/4).
    assertFlatAt(new StateSpace(matrix("0.5"), matrix("2"), matrix("3"), matrix("7")), Real.of(64));
  }

  @Test
  void statesThatAreNotReachedOrNotSeenChangeNothing() {
    assertFlatAt(
        new StateSpace(matrix("0.5 1 0; 0 -0.9 0; 1 1 0.3"), matrix("2; 0; 1"), matrix("3 5 0")),
        Real.of(64));
  }

  @Test
  void aPureDelayIsSingular() {
    StateSpace delay =
        new StateSpace(matrix("0 1 0; 0 0 1; 0 0 0"), matrix("0; 0; 1"), matrix("2 0 0"));
    assertFlatAt(delay, Real.of(4));
    assertThat(NehariSolution.nearestToAdjoint(delay).gains().singular()).isTrue();
  }

  @Test
  void aConstantIsItsOwnApproximant() {
    NehariSolution solution =
        NehariSolution.nearestToAdjoint(
            new StateSpace(
                matrix("0.5 0; 0 1/3"), matrix("1 1; 0 0"), matrix("0 1"), matrix("4 5")));
    assertThat(solution.gains().lambda()).isEqualTo(Real.ZERO);
    assertClose(solution.approximant().at(Complex.ONE), ComplexMatrix.of(matrix("4; 5")), 57);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-80", "1e80"})
  void theScaleOfTheSystemDoesNotMatter(String scale) {
    Rational distance = Rational.parse(scale).times(Rational.of(4));
    assertFlatAt(
        new StateSpace(matrix("0.5"), matrix(scale), matrix("3")),
        distance.times(distance).round(WORK));
  }

  @Property(tries = 30)
  void aFiniteResponseHasTheNormOfItsHankelMatrix(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
    Random random = new Random(seed);
    Matrix taps = ExactMatrix.of(2, n, (i, j) -> Rational.of(1 + random.nextInt(9), 3)).at(WORK);
    Matrix shift = Matrix.of(n, n, WORK, (i, j) -> i == j + 1 ? Real.ONE : Real.ZERO);
    Real norm =
        Matrix.of(2 * n, n, WORK, (i, j) -> i / 2 + j < n ? taps.get(i % 2, i / 2 + j) : Real.ZERO)
            .spectralNorm();
    assertFlatAt(
        new StateSpace(shift, Matrix.identity(n, WORK).block(0, 0, n, 1), taps),
        norm.times(norm, WORK));
  }
}
