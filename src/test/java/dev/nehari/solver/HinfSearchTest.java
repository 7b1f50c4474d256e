package dev.nehari.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.testing.Plants;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bracket on the least level, where that level is known by hand. */
class HinfSearchTest {
  /**
   * With A = 0 and Bu = 2, w costs w² unseen and w²/5 if it is seen. With no input, the peak is
   * 1/(1 − A)², which a slow mode puts far above the H2 cost.
   */
  @ParameterizedTest
  @CsvSource({"0,2,STRICT,1", "0,2,CAUSAL,0.2", "0.5,0,STRICT,4", "0.999999,0,CAUSAL,1e12"})
  void theBracketHoldsTheOptimumAndIsFinerThanTheDigits(
      String a, String bu, Causality causality, BigDecimal optimum) {
    Solution solution = Nehari.solve(Plants.plant(a, bu), Objective.HINF, causality, 16);
    Bracket bracket = solution.bracket().orElseThrow();
    assertThat(optimum).isStrictlyBetween(bracket.lower(), bracket.upper());
    assertThat(bracket.upper().subtract(bracket.lower())).isLessThan(optimum.movePointLeft(17));
    assertThat(bracket.upper().precision()).isEqualTo(19);
    assertThat(solution.value()).isEqualByComparingTo(optimum);
    assertThat(solution.objective().id()).isEqualTo("hinf");
  }

  @ParameterizedTest
  @CsvSource({"0.99,1.01,true", "1.01,1.02,false", "0.98,0.99,false"})
  void bothEndsMustBeConfirmed(BigDecimal lower, BigDecimal upper, boolean confirmed) {
    assertThat(
            new HinfSearch(Plants.plant("0", "2")::at, Causality.STRICT, 100)
                .confirms(new Bracket(lower, upper)))
        .isEqualTo(confirmed);
  }

  /** 23 digits are 77 bits, and each bit of the bracket asks for one and a half, in steps of 32. */
  @Test
  void thePrecisionGrowsAsTheBracketShrinks() {
    List<Integer> bits = new ArrayList<>();
    HinfSearch.search(
            precision -> {
              bits.add(precision.bits());
              return Plants.plant("0", "2").at(precision);
            },
            Causality.STRICT,
            20,
            100)
        .orElseThrow();
    assertThat(bits).containsExactly(100, 132, 164, 196, 228);
  }
}
