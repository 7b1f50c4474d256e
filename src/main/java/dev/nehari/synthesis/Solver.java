package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.lemma.NehariGains;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Solves an exact plant to a promised number of digits. */
@Internal
public final class Solver {
  private Solver() {}

  /** Checks the hypotheses, and applies Theorem 1. */
  public static Solution solve(Plant plant, int digits) {
    Effort effort = Effort.of(plant, digits);
    Hypotheses.require(plant);
    Reduction reduction = Reduction.of(plant);
    return new Solution(
        plant, digits, Agreement.settle(effort, precision -> run(reduction, precision)));
  }

  private static Run run(Reduction reduction, Precision precision) {
    Model model = reduction.plant().at(precision);
    GeneralTheorem theorem = GeneralTheorem.of(model);
    Optimum optimum = theorem.optimum();
    Map<String, Matrix> values = theorem.values();
    values.put(Solution.VALUE, Run.scalar(optimum.value(), precision));
    DecimalController.put(
        optimum.controller().fedThrough(reduction.mixing().at(precision)), values);
    NehariGains gains = theorem.nehari().gains();
    List<String> notes = new ArrayList<>(reduction.plant().notes());
    if (gains.lambda().isZero()) {
      notes.add(
          "λmax(Z1 Pi) vanishes: a preview of w does not help, LQR is optimal, and Kgamma is set to"
              + " 0.");
    }
    if (gains.singular()) {
      notes.add(
          "The equation of Kgamma is singular, so Kgamma and Fgamma are not unique. These have the"
              + " least Kgamma' Pi Kgamma.");
    }
    return new Run(
        values,
        model.isSquare() ? Set.of("controller.D", "M", "AM") : Set.of("controller.D"),
        gains.usedThreshold(),
        List.copyOf(notes));
  }
}
