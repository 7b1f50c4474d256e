package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Effort;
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
   * The solution, with a note if its rounded controller is unstable or loses half the digits of its
   * peak.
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
    Effort effort = solution.designer().effort();
    // Harm seen at the first precision may be that precision's own doing, so a higher one has the
    // last word.
    Optional<String> harm = Optional.empty();
    for (Precision precision : List.of(effort.start(), effort.sceptical())) {
      harm = harm(solution, precision);
      if (harm.isEmpty()) {
        break;
      }
    }
    return harm;
  }

  private static Optional<String> harm(Solution solution, Precision precision) {
    Metric metric = Metric.of(solution.objective());
    Reduction reduction = solution.designer().reduction();
    Model model = solution.designer().model(solution.objective(), precision);
    Controller whole = solution.controller().at(precision);
    Controller controller =
        metric == Metric.RATIO ? whole.fedThrough(reduction.selection().at(precision)) : whole;
    if (!controller.stabilises(model)) {
      return Optional.of("does not stabilise the plant");
    }
    if (metric == Metric.FROBENIUS2
        || !solution.plant().weights().isEmpty()
        || solution.value().signum() == 0) {
      return Optional.empty();
    }
    Real optimal = Real.of(solution.value(), precision);
    try {
      DualFactor dual = solution.designer().dual(solution.objective(), precision);
      for (Complex z : List.of(Complex.ONE, Complex.ONE.negate())) {
        Real excess =
            metric
                .at(Response.of(dual, controller, z))
                .minus(optimal, precision)
                .over(optimal, precision);
        if (excess.signum() > 0 && excess.log10() > -solution.digits() / 2.0) {
          return Optional.of("falls short of the optimum");
        }
      }
      return Optional.empty();
    } catch (UndecidedException e) {
      return Optional.of("could not be checked");
    }
  }
}
