package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Designer;
import dev.nehari.solver.Run;
import dev.nehari.system.Plant;
import dev.nehari.system.StateStepper;
import dev.nehari.system.Stepper;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A solved plant. A scalar is within one unit of its last digit, and a matrix within one such unit
 * of its largest entry.
 */
public final class Solution {
  @Internal public static final String VALUE = "value";

  private final Designer designer;
  private final Objective objective;
  private final Optional<Bracket> bracket;
  private final Run run;
  private final Map<String, DecimalMatrix> values;
  private final DecimalController controller;
  private final List<String> notes;

  @Internal
  public Solution(Designer designer, Objective objective, Optional<Bracket> bracket, Run run) {
    this.designer = designer;
    this.objective = objective;
    this.bracket = bracket;
    this.run = run;
    values = new LinkedHashMap<>();
    run.values()
        .forEach(
            (name, matrix) -> {
              if (!name.equals(VALUE) && !name.startsWith(DecimalController.PREFIX)) {
                values.put(name, DecimalMatrix.of(matrix, designer.effort().digits()));
              }
            });
    controller = DecimalController.of(run, designer.effort().digits());
    notes = run.notes();
  }

  private Solution(Solution other, String note) {
    designer = other.designer;
    objective = other.objective;
    bracket = other.bracket;
    run = other.run;
    values = other.values;
    controller = other.controller;
    notes = Stream.concat(other.notes.stream(), Stream.of(note)).toList();
  }

  /** This solution with one more remark. */
  @Internal
  public Solution withNote(String note) {
    return new Solution(this, note);
  }

  /** What it was designed by. */
  @Internal
  public Designer designer() {
    return designer;
  }

  public Plant plant() {
    return designer.plant();
  }

  public Objective objective() {
    return objective;
  }

  public Causality causality() {
    return designer.causality();
  }

  public int digits() {
    return designer.effort().digits();
  }

  /** The least value of the objective: by default, the optimal competitive ratio. */
  public BigDecimal value() {
    return Decimals.round(run.get(VALUE).get(0, 0), digits());
  }

  /** For H∞, the bracket on the optimum. The controller is built at its upper end. */
  public Optional<Bracket> bracket() {
    return bracket;
  }

  /**
   * Whether error bounds prove the digits of the value, and of each matrix that {@link
   * #byAgreement} does not name.
   */
  public boolean certified() {
    return run.isProved(VALUE, designer.effort());
  }

  /**
   * Proved bounds on the value, rounded outwards to the digits promised. H∞ and weighted regret
   * have none.
   */
  public Optional<Bracket> enclosure() {
    Rational value = run.get(VALUE).get(0, 0).toRational();
    Rational least = objective == Objective.RATIO ? Rational.ONE : Rational.ZERO;
    return Optional.ofNullable(run.errors().get(VALUE))
        .map(Real::toRational)
        .map(
            error ->
                new Bracket(
                    Decimals.round(
                        Collections.max(List.of(least, value.minus(error))),
                        digits(),
                        RoundingMode.FLOOR),
                    Decimals.round(value.plus(error), digits(), RoundingMode.CEILING)));
  }

  /**
   * The names of the quantities that are confirmed only by two runs that agree, such as {@code
   * Kgamma} or {@code controller.A}.
   */
  public List<String> byAgreement() {
    return run.values().keySet().stream()
        .filter(name -> !run.isProved(name, designer.effort()))
        .toList();
  }

  /** Each matrix on the way, by name, in the order in which they depend on one another. */
  public Map<String, DecimalMatrix> values() {
    return Collections.unmodifiableMap(values);
  }

  public DecimalController controller() {
    return controller;
  }

  /** The names of the values that another correct implementation may have chosen otherwise. */
  public List<String> notUnique() {
    return run.usedThreshold() ? List.of("Kgamma", "Fgamma") : List.of();
  }

  /** Remarks that the user should read. */
  public List<String> notes() {
    return notes;
  }

  /** The controller at rest, to be stepped on states and disturbances. */
  public Stepper stepper() {
    return new Stepper(controller.at(designer.effort().start()));
  }

  /**
   * The controller at rest, to be stepped on the states alone (Remark 3). It must be strictly
   * causal.
   */
  public StateStepper stateStepper() {
    Precision precision = designer.effort().start();
    return new StateStepper(plant().at(precision), controller.at(precision));
  }
}
