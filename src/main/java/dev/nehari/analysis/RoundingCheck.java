package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Effort;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.Reduction;
import java.util.List;
import java.util.Optional;

/**
 * Tries a controller as it is printed. Its matrices stop at the last digit of their largest
 * entries, which in a badly scaled plant can cut off entries that matter.
 */
@Internal
public final class RoundingCheck {
  private RoundingCheck() {}

  /**
   * The solution, with a note if its rounded controller is unstable or loses half the digits of the
   * ratio.
   */
  public static Solution annotate(Solution solution) {
    return harm(solution)
        .map(
            harm ->
                solution.withNote(
                    "Rounded to "
                        + solution.digits()
                        + " digits, the controller "
                        + harm
                        + ". The digits shown are right, but this plant needs more of them: try"
                        + " --digits "
                        + suggestion(solution)
                        + "."))
        .orElse(solution);
  }

  private static int suggestion(Solution solution) {
    return Math.min(
        Limits.DIGITS,
        2 * solution.digits() + 2 * new Precision(solution.plant().height() + 2).digits() + 10);
  }

  private static Optional<String> harm(Solution solution) {
    Effort effort = Effort.of(solution.plant(), solution.digits());
    Reduction reduction = Reduction.of(solution.plant());
    // Harm seen at the first precision may be that precision's own doing, so a higher one has the
    // last word.
    Optional<String> harm = Optional.empty();
    for (Precision precision : List.of(effort.start(), effort.sceptical())) {
      harm = harm(solution, reduction, precision);
      if (harm.isEmpty()) {
        break;
      }
    }
    return harm;
  }

  private static Optional<String> harm(
      Solution solution, Reduction reduction, Precision precision) {
    Model model = reduction.plant().at(precision);
    Controller controller =
        solution.controller().at(precision).fedThrough(reduction.selection().at(precision));
    if (!controller.stabilises(model)) {
      return Optional.of("does not stabilise the plant");
    }
    Real optimal = Real.of(solution.value(), precision);
    try {
      DualFactor dual = DualFactor.of(model);
      for (Complex z : List.of(Complex.ONE, Complex.ONE.negate())) {
        Real excess =
            Response.of(dual, controller, z)
                .ratio()
                .minus(optimal, precision)
                .over(optimal, precision);
        if (excess.signum() > 0 && excess.log10() > -solution.digits() / 2.0) {
          return Optional.of("falls short of the optimal ratio");
        }
      }
      return Optional.empty();
    } catch (UndecidedException e) {
      return Optional.of("could not be checked");
    }
  }
}
