package dev.nehari.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.testing.Numbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fixed-point kernel by itself, whether or not the product would choose it. */
class KernelProperties {
  /**
   * Runs both kernels with limbs for this loss, and holds each entry that they serve to half the
   * bound of a product.
   */
  private static int assertKernelsAgreeWithPlainSums(Matrix a, Matrix b, int loss) {
    Alignment alignment = new Alignment(a, b);
    int limbs = alignment.limbsFor(loss);
    int n = b.columns();
    Real[] byLimbs = new Real[a.rows() * n];
    Real[] byResidues = new Real[a.rows() * n];
    new LimbProduct(alignment, limbs).fill(byLimbs, false);
    new ResidueProduct(alignment, limbs).fill(byResidues, false);
    Precision exact = a.precision().plus(200);
    Matrix sizes = a.map(Real::abs);
    Matrix otherSizes = b.map(Real::abs);
    int served = 0;
    for (int at = 0; at < byLimbs.length; at++) {
      assertThat(byLimbs[at] == null).isEqualTo(byResidues[at] == null);
      if (byLimbs[at] != null) {
        served++;
        Real plain =
            Dot.of(a.entries, at / n * a.columns(), b.entries, at % n, n, a.columns(), exact);
        Real bound =
            Dot.of(
                    sizes.entries,
                    at / n * a.columns(),
                    otherSizes.entries,
                    at % n,
                    n,
                    a.columns(),
                    exact)
                .scaled(1 - a.precision().bits());
        assertThat(byLimbs[at].minus(plain, exact).abs()).isLessThanOrEqualTo(bound);
        assertThat(byResidues[at].minus(plain, exact).abs()).isLessThanOrEqualTo(bound);
      }
    }
    return served;
  }

  @Property(tries = 200)
  void bothKeepTheBoundOnGradedMatrices(@ForAll long seed) {
    Random random = new Random(seed);
    Precision precision =
        new Precision(20 + random.nextInt(new int[] {41, 500, 4000}[random.nextInt(3)]));
    int spread = new int[] {0, 10, 133}[random.nextInt(3)];
    int inner = 1 + random.nextInt(40);
    int served =
        assertKernelsAgreeWithPlainSums(
            ProductProperties.draw(1 + random.nextInt(12), inner, spread, precision, random),
            ProductProperties.draw(inner, 1 + random.nextInt(12), spread, precision, random),
            random.nextInt(10 + spread));
    Statistics.collect(served > 0);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 80));
  }

  @ParameterizedTest
  @CsvSource({"240,1999", "5800,128"})
  void theLongestSumsOfTheLargestLimbsStayExact(int bits, int inner) {
    Precision precision = new Precision(bits);
    for (String limb : List.of("800000", "7fffff", "ffffff")) {
      Real worst = Real.of(new BigInteger("3fffff" + limb.repeat(bits / 24 - 1), 16), 0);
      Matrix a = Matrix.of(2, inner, precision, (i, j) -> i == 0 ? worst : worst.negate());
      assertThat(assertKernelsAgreeWithPlainSums(a, a.transpose(), 0)).isEqualTo(4);
    }
  }

  @Test
  void residuesReachTheirMostLimbs() {
    Precision precision = new Precision(Residues.MAX_LIMBS * Limbs.BITS - 24);
    Matrix a = Matrix.of(30, 40, precision, (i, j) -> Rational.of(i - j, 7).round(precision));
    Real[] c = new Real[30 * 30];
    new ResidueProduct(new Alignment(a, a.transpose()), Residues.MAX_LIMBS).fill(c, true);
    for (int i = 0; i < 30; i++) {
      int row = i;
      Numbers.assertClose(
          c[i * 30 + 29],
          Rational.of(IntStream.range(0, 40).map(k -> (row - k) * (29 - k)).sum(), 49)
              .round(precision),
          precision.digits() - 4);
    }
  }

  /** H D H for a reflection H, with the top two eigenvalues this far apart. */
  @ParameterizedTest
  @CsvSource({"0.5,true", "0.01,true", "1e-9,false", "1e-30,false", "0,false"})
  void theLargestEigenvalueIsRefinedOnlyBeyondAClearGap(String gap, boolean refined) {
    int n = 10;
    ExactMatrix mirror = ExactMatrix.of(n, n, (i, j) -> Rational.of((i == j ? n : 0) - 2, n));
    ExactMatrix values =
        ExactMatrix.of(
            n,
            n,
            (i, j) ->
                i != j
                    ? Rational.ZERO
                    : i == 0
                        ? Rational.of(3).minus(Rational.parse(gap))
                        : i == 1 ? Rational.of(3) : Rational.of(i, 7));
    for (ExactMatrix exact : List.of(values, mirror.times(values).times(mirror))) {
      Matrix matrix = exact.at(Numbers.WORK);
      assertThat(LargestEigenvalue.byRefinement(matrix, 1).isPresent()).isEqualTo(refined);
      Numbers.assertClose(LargestEigenvalue.of(matrix), Real.of(3), 58);
      Numbers.assertClose(LargestEigenvalue.of(matrix.directSum(matrix), 2), Real.of(3), 58);
    }
  }
}
