package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Designs any of the controllers for one exact plant, at any working precision. */
@Internal
public final class Designer {
  /** The H∞ level has at least these digits, so that fewer give the same controller. */
  private static final int LEVEL_DIGITS = 15;

  private final Plant plant;
  private final Causality causality;
  private final Effort effort;
  private final Reduction reduction;
  private @Nullable Bracket bracket;

  /** Checks the hypotheses. */
  public Designer(Plant plant, Causality causality, int digits) {
    this.plant = plant;
    this.causality = causality;
    effort = Effort.of(plant, digits);
    Hypotheses.require(plant);
    reduction = Reduction.of(plant);
  }

  public Plant plant() {
    return plant;
  }

  public Causality causality() {
    return causality;
  }

  public Effort effort() {
    return effort;
  }

  public Reduction reduction() {
    return reduction;
  }

  /** The bracket on the least H∞ level. The controller is built at its upper end. */
  public synchronized Bracket bracket() {
    if (bracket == null) {
      bracket = HinfSearch.of(plant, causality, Math.max(LEVEL_DIGITS, effort.digits()));
    }
    return bracket;
  }

  /** The design, with a controller that takes the whole of w. */
  public Design design(Objective objective, Precision precision) {
    return switch (objective) {
      case H2 -> H2Control.of(Regulator.of(plant.at(precision)), causality);
      case HINF ->
          HinfControl.at(plant.at(precision), Real.of(bracket().upper(), precision), causality)
              .orElseThrow(
                  () ->
                      new UndecidedException(
                          "the H-infinity level is too near the optimum for the working"
                              + " precision"));
      case REGRET ->
          plant.weights().isEmpty()
              ? NehariControl.regret(Regulator.of(plant.at(precision)), causality)
              : WeightedRegret.of(
                  plant.at(precision),
                  plant.weights().entrySet().stream()
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, entry -> entry.getValue().factor(precision))),
                  causality);
      case RATIO -> {
        Design design =
            NehariControl.ratio(GeneralTheorem.of(reduction.plant().at(precision)), causality);
        yield design.with(design.controller().fedThrough(reduction.mixing().at(precision)));
      }
    };
  }
}
