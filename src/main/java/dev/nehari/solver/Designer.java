package dev.nehari.solver;

import dev.nehari.ball.Ball;
import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.DualFactor;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.synthesis.H2Control;
import dev.nehari.synthesis.HinfControl;
import dev.nehari.synthesis.NehariControl;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.WeightedRegret;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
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

  /** The plant and the reduced one, by the bits of their precision. Sampling is costly. */
  private final NavigableMap<Integer, List<Ball>> whole = new TreeMap<>();

  private final NavigableMap<Integer, List<Ball>> reduced = new TreeMap<>();
  private @Nullable Bracket bracket;

  /** Lemma 2 of the last design for the ratio. */
  private volatile @Nullable DualFactor lastDual;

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

  /** Balls around the plant that an objective works on. */
  synchronized List<Ball> enclose(Objective objective, Precision precision) {
    return enclosures(objective)
        .computeIfAbsent(
            precision.bits(),
            bits -> (objective == Objective.RATIO ? reduction.plant() : plant).enclose(precision));
  }

  private NavigableMap<Integer, List<Ball>> enclosures(Objective objective) {
    return objective == Objective.RATIO && reduction.plant().disturbances() < plant.disturbances()
        ? reduced
        : whole;
  }

  /** The plant that an objective works on. It is rounded from a finer one where there is one. */
  public synchronized Model model(Objective objective, Precision precision) {
    Precision finer =
        new Precision(
            Objects.requireNonNullElse(
                enclosures(objective).ceilingKey(precision.bits()), precision.bits()));
    return Model.of(enclose(objective, finer).stream().map(ball -> ball.at(precision)).toList());
  }

  /** Lemma 2 for that plant, from the last design where that is fine enough. */
  public DualFactor dual(Objective objective, Precision precision) {
    Model model = model(objective, precision);
    DualFactor known = lastDual;
    return objective == Objective.RATIO
            && known != null
            && known.t().precision().bits() >= precision.bits()
        ? known.roundedFor(model)
        : DualFactor.of(model);
  }

  /** The design, with a controller that takes the whole of w. */
  public Design design(Objective objective, Precision precision) {
    Model model = Model.of(enclose(objective, precision));
    return switch (objective) {
      case H2 -> H2Control.of(Regulator.of(model), causality);
      case HINF ->
          HinfControl.at(model, Real.of(bracket().upper(), precision), causality)
              .orElseThrow(
                  () ->
                      new UndecidedException(
                          "the H-infinity level is too near the optimum for the working"
                              + " precision"));
      case REGRET ->
          plant.weights().isEmpty()
              ? NehariControl.regret(Regulator.of(model), causality)
              : WeightedRegret.of(
                  model,
                  plant.weights().entrySet().stream()
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, entry -> entry.getValue().factor(precision))),
                  causality);
      case RATIO -> {
        GeneralTheorem theorem = GeneralTheorem.of(model);
        lastDual = theorem.dual();
        Design design = NehariControl.ratio(theorem, causality);
        yield design.with(design.controller().fedThrough(reduction.mixing().at(precision)));
      }
    };
  }
}
