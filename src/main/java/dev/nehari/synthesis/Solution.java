package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Plant;
import dev.nehari.system.StateStepper;
import dev.nehari.system.Stepper;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A solved plant. A scalar is within one unit of its last digit, and a matrix within one such unit
 * of its largest entry.
 */
public final class Solution {
  static final String VALUE = "value";

  private final Plant plant;
  private final int digits;
  private final BigDecimal value;
  private final Map<String, DecimalMatrix> values = new LinkedHashMap<>();
  private final DecimalController controller;
  private final List<String> notes;
  private final List<String> notUnique;

  Solution(Plant plant, int digits, Run run) {
    this.plant = plant;
    this.digits = digits;
    value = Decimals.round(run.get(VALUE).get(0, 0), digits);
    run.values()
        .forEach(
            (name, matrix) -> {
              if (!name.equals(VALUE) && !name.startsWith(DecimalController.PREFIX)) {
                values.put(name, DecimalMatrix.of(matrix, digits));
              }
            });
    controller = DecimalController.of(run, digits);
    notes = run.notes();
    notUnique = run.usedThreshold() ? List.of("Kgamma", "Fgamma") : List.of();
  }

  private Solution(Solution other, String note) {
    plant = other.plant;
    digits = other.digits;
    value = other.value;
    values.putAll(other.values);
    controller = other.controller;
    notUnique = other.notUnique;
    notes = Stream.concat(other.notes.stream(), Stream.of(note)).toList();
  }

  /** This solution with one more remark. */
  @Internal
  public Solution withNote(String note) {
    return new Solution(this, note);
  }

  public Plant plant() {
    return plant;
  }

  public int digits() {
    return digits;
  }

  /** The optimal competitive ratio. */
  public BigDecimal value() {
    return value;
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
    return notUnique;
  }

  /** Remarks that the user should read. */
  public List<String> notes() {
    return notes;
  }

  /** The controller at rest, to be stepped on states and disturbances. */
  public Stepper stepper() {
    return new Stepper(controller.at(Effort.of(plant, digits).start()));
  }

  /** The controller at rest, to be stepped on the states alone (Remark 3). */
  public StateStepper stateStepper() {
    Precision precision = Effort.of(plant, digits).start();
    return new StateStepper(plant.at(precision), controller.at(precision));
  }
}
