package dev.nehari.equation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
                new RiccatiEquation(
                    a.at(precision),
                    b.at(precision),
                    q.at(precision),
                    Matrix.identity(2, precision),
                    s.at(precision)))
            .orElseThrow();
    Numbers.assertEachClose(found.x(), x.at(precision), digits - 7);
    assertThat(found.x().isSymmetric()).isTrue();
  }

  /** The slow mode costs each step about ten of a double's bits. */
  @Property(tries = 20)
  void eachStepOfACorrectionGainsItsBits(@ForAll long seed) {
    Random random = new Random(seed);
    Precision precision = Precision.ofDigits(200);
    ExactMatrix a = stable(6, random);
    ExactMatrix b = stable(5, random);
    ExactMatrix x = ExactMatrix.of(6, 5, (i, j) -> Rational.of(1 + random.nextInt(9), 3));
    Matrix c = x.minus(a.times(x).times(b)).at(precision);
    Correction correction =
        new Correction(Powers.of(a.at(precision)), Powers.of(b.at(precision)), false);
    for (int steps = 1; steps <= 11; steps++) {
      Numbers.assertClose(
          correction.solve(c, steps, 40).at(precision), x.at(precision), 11 * steps);
    }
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

  private static Matrix diagonal(Precision precision, String... entries) {
    return ExactMatrix.of(
            entries.length,
            entries.length,
            (i, j) -> i == j ? Rational.parse(entries[i]) : Rational.ZERO)
        .at(precision);
  }

  /** The slow mode gains fewer bits a step, and is too small to show in any norm. */
  @ParameterizedTest
  @ValueSource(strings = {"1", "1e200", "1e-200"})
  void aTinySlowStateIsFinishedToo(String size) {
    Precision precision = Precision.ofDigits(300);
    Powers a = Powers.of(diagonal(precision, "1/3", "1/3", "1/3", "1/3", "0.9999999"));
    Real scale = Rational.parse(size).round(precision);
    Matrix c = diagonal(precision, "8/9", "8/9", "8/9", "8/9", "1.9999999e-107").times(scale);
    Matrix x = Refinement.linear(a, a, c, true).orElseThrow();
    Numbers.assertClose(x.get(0, 0), scale, 298);
    Numbers.assertClose(
        x.get(4, 4), scale.times(Rational.parse("1e-100").round(precision), precision), 291);
  }

  /**
   * The point of refining: the bits double from one residual to the next, and few need them all.
   */
  @ParameterizedTest
  @ValueSource(ints = {400, 1000, 3000})
  void fewResidualsNeedTheFullPrecision(int bits) {
    Precision precision = new Precision(bits);
    Matrix a = stable(6, new Random(1)).at(precision);
    Matrix c = Matrix.identity(6, precision);
    Powers powers = Powers.of(a);
    List<Integer> used = new ArrayList<>();
    Refinement.newton(
            () -> Lyapunov.solve(a, c).at(new Precision(50)),
            x -> {
              used.add(x.precision().bits());
              return new Refinement.Linearised(
                  powers,
                  powers.transpose(),
                  x.congruence(a.transpose()).minus(x).plus(c).at(x.precision()));
            },
            precision)
        .orElseThrow();
    assertThat(used)
        .isSorted()
        .hasSizeLessThanOrEqualTo(32 - Integer.numberOfLeadingZeros(bits / 50) + 4);
    assertThat(used.get(0)).isLessThan(160);
    assertThat(used.stream().filter(each -> each >= bits).count()).isBetween(1L, 4L);
  }

  /** Squaring at 24 bits follows only 2^16 steps of time, and doubles follow this mode's 2^18. */
  @Test
  void fromFiveStatesDoublesDoTheFollowing() {
    Precision precision = new Precision(24);
    Matrix identity = Matrix.identity(Refinement.SMALLEST, precision);
    Matrix a = identity.times(Real.ONE.minus(Real.powerOfTwo(-18), precision));
    assertThat(Powers.of(a).isStable()).isTrue();
    assertThat(Lyapunov.solve(a, identity).get(0, 0).doubleValue())
        .isBetween(0x1p17 - 1, 0x1p17 + 1);
    // x = q + x/(1 + x) has the root √q + q/2 + …
    Matrix x =
        Riccati.solve(identity, identity, identity.times(Real.powerOfTwo(-36)), identity).x();
    assertThat(x.get(0, 0).doubleValue() * 0x1p18).isBetween(0.9999, 1.0001);
  }

  @ParameterizedTest
  @ValueSource(ints = {-2000, 2000})
  void aCostOutsideTheRangeOfDoublesIsScaledIntoIt(int exponent) {
    Matrix identity = Matrix.identity(Refinement.SMALLEST, Numbers.WORK);
    Matrix unit = identity.times(Real.powerOfTwo(exponent));
    Matrix x =
        Riccati.byNewton(
                new RiccatiEquation(
                    identity, identity, unit, unit.times(Real.of(0.75)), identity.minus(identity)))
            .orElseThrow()
            .x();
    Numbers.assertClose(x, unit.times(Real.of(1.5)), 57);
  }

  @Test
  void anEntryThatDoublesDropIsStillFound() {
    int n = Refinement.SMALLEST;
    ExactMatrix c =
        ExactMatrix.of(
            n, n, (i, j) -> i != j ? Rational.ZERO : Rational.parse(i == 0 ? "1e-400" : "1"));
    Numbers.assertEachClose(
        Lyapunov.solve(
            ExactMatrix.identity(n).times(Rational.of(1, 2)).at(Numbers.WORK), c.at(Numbers.WORK)),
        c.times(Rational.of(4, 3)).at(Numbers.WORK),
        57);
  }
}
