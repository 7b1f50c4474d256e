package dev.nehari.solver;

import dev.nehari.base.Internal;
import dev.nehari.lemma.NehariGains;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.DecimalController;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Solves an exact plant to a promised number of digits. */
@Internal
public final class Solver {
  private Solver() {}

  /** Checks the hypotheses, and finds the optimum. */
  public static Solution solve(Plant plant, Objective objective, Causality causality, int digits) {
    return solve(plant, objective, causality, digits, stage -> {});
  }

  /** The same, naming each stage as it starts. */
  public static Solution solve(
      Plant plant, Objective objective, Causality causality, int digits, Consumer<String> stages) {
    Designer designer =
        new Designer(objective == Objective.REGRET ? plant : plant.unweighted(), causality, digits);
    Optional<Bracket> bracket =
        objective == Objective.HINF ? Optional.of(designer.bracket()) : Optional.empty();
    return new Solution(
        designer,
        objective,
        bracket,
        Accuracy.settle(
            designer.effort(),
            Proof.covers(designer.plant(), objective)
                ? designer.effort().proving()
                : designer.effort().start(),
            precision -> run(designer, objective, precision, stages)));
  }

  private static Run run(
      Designer designer, Objective objective, Precision precision, Consumer<String> stages) {
    stages.accept("solving at " + precision.digits() + " digits");
    Design design = designer.design(objective, precision);
    Map<String, Matrix> values = new LinkedHashMap<>(design.values());
    values.put(Solution.VALUE, Run.scalar(design.value(), precision));
    DecimalController.put(design.controller(), values);
    Plant plant = objective == Objective.RATIO ? designer.reduction().plant() : designer.plant();
    List<String> notes = new ArrayList<>(plant.notes());
    design
        .gains()
        .filter(gains -> gains.lambda().isZero())
        .ifPresent(
            gains ->
                notes.add(
                    "λmax(Z1 Pi) vanishes: a preview of w does not help, LQR is optimal, and Kgamma"
                        + " is set to 0."));
    design
        .gains()
        .filter(NehariGains::singular)
        .ifPresent(
            gains ->
                notes.add(
                    "The equation of Kgamma is singular, so Kgamma and Fgamma are not unique. These"
                        + " have the least Kgamma' Pi Kgamma."));
    stages.accept("certifying");
    Map<String, Real> errors =
        new HashMap<>(Proof.errors(designer, objective, design, values, precision));
    if (designer.causality() == Causality.STRICT) {
      errors.put(DecimalController.PREFIX + "D", Real.ZERO);
    }

    return new Run(values, errors, design.usedThreshold(), List.copyOf(notes));
  }
}
