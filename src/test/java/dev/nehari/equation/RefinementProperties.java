package dev.nehari.equation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Refinement from doubles, on equations that are built from their exact solutions. */
class RefinementProperties {
  /** Powers of two that spread the states over this many bits. */
  private static ExactMatrix units(int n, int spread, Random random) {
    return ExactMatrix.of(
        n,
        n,
        (i, j) ->
            i == j ? Real.powerOfTwo(random.nextInt(spread + 1)).toRational() : Rational.ZERO);
  }

  /** Upper triangular in other coordinates, with one mode at 0.999. */
  private static ExactMatrix stable(int n, Random random) {
    ExactMatrix shear = ExactMatrix.of(n, n, (i, j) -> Rational.of(j == 0 ? 1 - n : 1, 4L * n));
    ExactMatrix triangle =
        ExactMatrix.of(
            n,
            n,
            (i, j) ->
                j == 0 && i == 0
                    ? Rational.of(999, 1000)
                    : Rational.of(j < i ? 0 : random.nextInt(11) - 5, j == i ? 7 : 7L * n));
    return ExactMatrix.identity(n)
        .plus(shear)
        .times(triangle)
        .times(ExactMatrix.identity(n).minus(shear));
  }

  private static ExactMatrix positive(int n, Random random) {
    return ExactMatrix.of(n, n, (i, j) -> Rational.of(1 + random.nextInt(9), 3));
  }

  @Property(tries = 30)
  void linearEquationsKeepTheDigitsOfEachEntry(@ForAll long seed) {
    Random random = new Random(seed);
    int n = Refinement.SMALLEST + random.nextInt(8);
    int digits = new int[] {20, 60, 400}[random.nextInt(3)];
    Precision precision = Precision.ofDigits(digits);
    ExactMatrix units = units(n, random.nextBoolean() ? 0 : 80, random);
    ExactMatrix a = units.times(stable(n, random)).times(Exact.inverse(units));
    ExactMatrix b = stable(n, random);
    ExactMatrix x = units.times(positive(n, random));
    Powers left = Powers.of(a.at(precision));
    Powers right = Powers.of(b.at(precision));
    Matrix c = x.minus(a.times(x).times(b)).at(precision);
    Matrix refined = Refinement.linear(left, right, c, false).orElseThrow();
    Numbers.assertEachClose(refined, x.at(precision), digits - 7);
    Numbers.assertEachClose(refined, Sylvester.bySquaring(left, right, c, false), digits - 7);
  }

  @Property(tries = 30)
  void newtonReachesTheStabilisingSolution(@ForAll long seed) {
    Random random = new Random(seed);
    int digits = new int[] {30, 60, 400}[random.nextInt(3)];
    Precision precision = Precision.ofDigits(digits);
    int n = Refinement.SMALLEST + random.nextInt(4);
    ExactMatrix root = positive(n, random);
    ExactMatrix x = root.transpose().times(root).plus(ExactMatrix.identity(n));
    ExactMatrix loop = stable(n, random);
    ExactMatrix b = Numbers.random(n, 2, random).times(Rational.of(1, 200));
    ExactMatrix gain = Numbers.random(2, n, random).times(Rational.of(1, 200));
    // With R = I, these Q and S make X the solution and the gain its own.
    ExactMatrix a = loop.plus(b.times(gain));
    ExactMatrix s = gain.minus(b.transpose().times(x).times(loop)).transpose();
    ExactMatrix q =
        x.minus(Exact.congruence(x, a))
            .plus(Exact.congruence(ExactMatrix.identity(2).plus(Exact.congruence(x, b)), gain));
    RiccatiSolution found =
        Riccati.byNewton(
                a.at(precision),
                b.at(precision),
                q.at(precision),
                Matrix.identity(2, precision),
                s.at(precision))
            .orElseThrow();
    Numbers.assertEachClose(found.x(), x.at(precision), digits - 7);
    assertThat(found.x().isSymmetric()).isTrue();
  }

  @Test
  void whatDoublesCannotFollowIsLeftToSquaring() {
    Precision precision = Precision.ofDigits(100);
    Matrix identity = Matrix.identity(8, precision);
    Rational mode = Rational.ONE.minus(Rational.parse("1e-20"));
    Powers slow = Powers.of(identity.times(mode.round(precision)));
    assertThat(Refinement.linear(slow, slow, identity, true)).isEmpty();
    Numbers.assertClose(
        Lyapunov.solve(slow, identity),
        identity.times(Rational.ONE.over(Rational.ONE.minus(mode.times(mode))).round(precision)),
        75);
    assertThat(slow.isStable()).isTrue();
    assertThat(Powers.of(identity.times(Real.ONE.plus(Real.powerOfTwo(-60), precision))).isStable())
        .isFalse();
  }

  @Test
  void aZeroRightSideGivesZeros() {
    Precision precision = Precision.ofDigits(50);
    assertThat(
            Lyapunov.solve(stable(8, new Random(1)).at(precision), Matrix.zeros(8, 8, precision))
                .isZero())
        .isTrue();
  }
}
