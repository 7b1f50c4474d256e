package dev.nehari.equation;

import static dev.nehari.testing.Numbers.WORK;
import static dev.nehari.testing.Numbers.assertClose;
import static dev.nehari.testing.Numbers.exact;
import static dev.nehari.testing.Numbers.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Rational;
import dev.nehari.testing.Numbers;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers, on closed forms and on equations that are built backwards from exact solutions. */
class EquationProperties {
  /** Rows sum to less than 1 in absolute value. */
  private static ExactMatrix stable(int n, Random random) {
    return Numbers.random(n, n, random).times(Rational.of(1, 21L * n));
  }

  @Property
  void linearEquationsReturnTheirSolution(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int n,
      @ForAll @IntRange(min = 1, max = 9) int m) {
    Random random = new Random(seed);
    ExactMatrix a = stable(n, random);
    ExactMatrix b = stable(m, random);
    ExactMatrix x = Numbers.random(n, m, random);
    assertClose(
        Sylvester.solve(a.at(WORK), b.at(WORK), x.minus(a.times(x).times(b)).at(WORK)),
        x.at(WORK),
        57);
    ExactMatrix s = x.times(x.transpose());
    Matrix found = Lyapunov.solve(a.at(WORK), s.minus(a.times(s).times(a.transpose())).at(WORK));
    assertClose(found, s.at(WORK), 57);
    assertThat(found.isSymmetric()).isTrue();
  }

  @Property
  void riccatiReturnsTheSolutionOfAChosenLoop(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int n,
      @ForAll @IntRange(min = 1, max = 3) int p) {
    // Any stable loop, gain and X determine A, S and Q. Here X is large enough to keep the cost
    // definite.
    Random random = new Random(seed);
    ExactMatrix loop = stable(n, random).times(Rational.of(1, 2));
    ExactMatrix b = Numbers.random(n, p, random).times(Rational.of(1, 400));
    ExactMatrix k = Numbers.random(p, n, random).times(Rational.of(30));
    ExactMatrix x = ExactMatrix.identity(n).times(Rational.of(1, 3));
    ExactMatrix r = ExactMatrix.identity(p).times(Rational.of(2));
    ExactMatrix a = loop.plus(b.times(k));
    ExactMatrix h = r.plus(b.transpose().times(x).times(b));
    ExactMatrix s = k.transpose().times(h).minus(a.transpose().times(x).times(b));
    ExactMatrix q = x.minus(a.transpose().times(x).times(a)).plus(k.transpose().times(h).times(k));
    RiccatiSolution found =
        Riccati.solve(a.at(WORK), b.at(WORK), q.at(WORK), r.at(WORK), s.at(WORK));
    assertClose(found.x(), x.at(WORK), 48);
    assertClose(found.gain(), k.at(WORK), 48);
    assertClose(found.inputWeight(), h.at(WORK), 48);
    assertThat(found.x().isSymmetric()).isTrue();
  }

  @Test
  void aSingularAAndASemidefiniteQAreTaken() {
    assertClose(
        Riccati.solve(matrix("0 1; 0 0"), matrix("0; 1"), matrix("1 0; 0 0"), matrix("1")).x(),
        matrix("1 0; 0 1"),
        58);
  }

  @ParameterizedTest
  @CsvSource({"1,3", "1e-100,3e-100", "1e100,3e100"})
  void theStabilisingRootIsFoundWhereZeroIsARootToo(String r, String x) {
    // x = 4x − 4x²/(r + x) has the roots 0 and 3r.
    RiccatiSolution found = Riccati.solve(matrix("2"), matrix("1"), matrix("0"), matrix(r));
    assertClose(found.x(), matrix(x), 57);
    assertClose(found.closedLoop(), matrix("0.5"), 57);
  }

  @Test
  void anUnstableModeThatQMissesIsStabilised() {
    assertClose(
        Riccati.solve(matrix("2 0; 0 0"), matrix("1; 0"), matrix("0 0; 0 5"), matrix("1")).x(),
        matrix("3 0; 0 5"),
        57);
  }

  @Test
  void aSlowModeIsWaitedForBesideAFastOne() {
    ExactMatrix a = exact("0.99999999999999999999999 0; 0 0.5");
    Rational slow = Rational.ONE.over(Rational.ONE.minus(a.get(0, 0).times(a.get(0, 0))));
    Numbers.assertEachClose(
        Lyapunov.solve(a.at(WORK), matrix("1e-200 0; 0 3")),
        matrix(slow.times(Rational.parse("1e-200")) + " 0; 0 4"),
        35);
  }

  @Test
  void theSmallEntriesOfAGradedSolutionAreNotCutOff() {
    Matrix shift = matrix("0 1e-100 0; 0 0 1e-100; 0 0 0");
    Matrix expected = matrix("1e-400 0 0; 0 1e-200 0; 0 0 1");
    Matrix last = matrix("0 0 0; 0 0 0; 0 0 1");
    Numbers.assertEachClose(Lyapunov.solve(shift, last), expected, 57);
    assertClose(
        Riccati.solve(shift.transpose(), matrix("0; 0; 0"), last, matrix("1")).x().get(0, 0),
        expected.get(0, 0),
        57);
  }

  @ParameterizedTest
  @CsvSource({"2,0,1", "1,0,1", "1,1,0", "0 1; -1 0,0; 0,1 0; 0 1", "2 0; 0 2,1; 1,1 0; 0 1"})
  void anEquationWithNoStabilisingSolutionEnds(String a, String b, String q) {
    assertThatThrownBy(() -> Riccati.solve(matrix(a), matrix(b), matrix(q), matrix("1")))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("no stabilising solution");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0; 0 0", "3/5 4/5; -4/5 3/5", "1.001 0; 0 0", "1 1; 0 1"})
  void aSumThatDivergesEnds(String a) {
    assertThatThrownBy(() -> Lyapunov.solve(matrix(a), matrix("1 0; 0 1")))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("unit circle");
    assertThat(Powers.of(matrix(a)).isStable()).isFalse();
  }

  @Test
  void stabilityIsNotReadFromTheSizeOfEntries() {
    assertThat(Powers.of(matrix("0.9 1e30; 0 0.9")).isStable()).isTrue();
    assertThat(Powers.of(matrix("0.4 0.4 0.4; 0.4 0.4 0.4; 0.4 0.4 0.4")).isStable()).isFalse();
  }

  @Test
  void badArgumentsAreNamed() {
    Matrix one = matrix("1");
    Matrix two = matrix("0.5 0; 0 0.5");
    Matrix column = matrix("1; 1");
    Matrix skew = matrix("1 2; 3 4");
    assertThatThrownBy(() -> Riccati.solve(column, column, two, one))
        .hasMessage("A must be 2x2, found 2x1");
    assertThatThrownBy(() -> Riccati.solve(two, one, two, one))
        .hasMessage("B must be 2x1, found 1x1");
    assertThatThrownBy(() -> Riccati.solve(two, column, one, one))
        .hasMessage("Q must be 2x2, found 1x1");
    assertThatThrownBy(() -> Riccati.solve(two, column, skew, one))
        .hasMessage("Q must be symmetric");
    assertThatThrownBy(() -> Riccati.solve(two, column, two, two))
        .hasMessage("R must be 1x1, found 2x2");
    assertThatThrownBy(() -> Riccati.solve(two, column, two, one, two))
        .hasMessage("S must be 2x1, found 2x2");
    assertThatThrownBy(() -> Lyapunov.solve(two, skew)).hasMessage("C must be symmetric");
    assertThatThrownBy(() -> Lyapunov.solve(column, two)).hasMessage("A must be 2x2, found 2x1");
    assertThatThrownBy(() -> Sylvester.solve(two, one, two)).hasMessage("C must be 2x1, found 2x2");
  }

  @Test
  void aSylvesterSumNeedsOnlyTheProductOfTheRadiiBelowOne() {
    assertClose(Sylvester.solve(matrix("4"), matrix("1/8"), matrix("1")), matrix("2"), 57);
  }
}
