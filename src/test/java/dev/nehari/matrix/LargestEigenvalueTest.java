package dev.nehari.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.testing.Numbers;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The largest eigenvalue, on matrices with a chosen spectrum. */
class LargestEigenvalueTest {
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
