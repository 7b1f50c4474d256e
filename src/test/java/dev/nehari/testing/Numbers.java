package dev.nehari.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import java.util.Random;

/** Short ways to write and to compare matrices. */
public final class Numbers {
  /** The working precision of most tests. */
  public static final Precision WORK = Precision.ofDigits(60);

  private Numbers() {}

  /** The matrix of rows such as "1 2; 3 1/4". */
  public static ExactMatrix exact(String rows) {
    return ExactMatrix.parse(rows);
  }

  /** The decimals of a result. */
  public static ExactMatrix exact(DecimalMatrix printed) {
    return ExactMatrix.of(
        printed.rows(), printed.columns(), (i, j) -> Rational.of(printed.get(i, j)));
  }

  /** The matrix of such rows at the usual precision. */
  public static Matrix matrix(String rows) {
    return exact(rows).at(WORK);
  }

  /** A matrix of fractions with small numerators and the denominators 1 to 7. */
  public static ExactMatrix random(int rows, int columns, Random random) {
    return ExactMatrix.of(
        rows, columns, (i, j) -> Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(7)));
  }

  /**
   * Asserts agreement to this many digits of the largest expected entry, or of 1 if all are zero.
   */
  public static void assertClose(Matrix actual, Matrix expected, int digits) {
    double scale = expected.isZero() ? 0 : expected.maxAbs().log10();
    assertThat(actual.minus(expected).maxAbs().log10() - scale)
        .as("log10 of the error of %s against %s", actual, expected)
        .isLessThan(-digits);
  }

  /** The same for complex matrices. */
  public static void assertClose(ComplexMatrix actual, ComplexMatrix expected, int digits) {
    assertClose(actual.re().beside(actual.im()), expected.re().beside(expected.im()), digits);
  }

  /** The same for scalars. */
  public static void assertClose(Real actual, Real expected, int digits) {
    Precision wide = Precision.ofDigits(digits + 30);
    assertClose(
        Matrix.of(1, 1, wide, (i, j) -> actual), Matrix.of(1, 1, wide, (i, j) -> expected), digits);
  }

  /** Asserts that each entry has this many digits of its own. */
  public static void assertEachClose(Matrix actual, Matrix expected, int digits) {
    for (int i = 0; i < expected.rows(); i++) {
      for (int j = 0; j < expected.columns(); j++) {
        assertClose(actual.get(i, j), expected.get(i, j), digits);
      }
    }
  }

  /** The point (1 + it)/(1 − it) of the unit circle. */
  public static Complex onCircle(Rational t, Precision precision) {
    return Complex.ofTangent(t.round(precision), precision);
  }
}
