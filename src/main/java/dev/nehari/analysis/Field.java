package dev.nehari.analysis;

import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.Reduction;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The five controllers on one plant at one working precision. */
final class Field {
  private final Map<Contender, Loop> loops = new EnumMap<>(Contender.class);

  /** The same on a Bw of full column rank, which the ratio needs. */
  private final Map<Contender, Loop> reducedLoops = new EnumMap<>(Contender.class);

  private final Map<Contender, Controller> controllers = new EnumMap<>(Contender.class);
  private final Model model;
  private boolean usedThreshold;

  Field(Designer designer, Precision precision) {
    Design forRatio = designer.design(Objective.RATIO, precision);
    DualFactor reduced = designer.dual(Objective.RATIO, precision);
    model = designer.model(Objective.H2, precision);
    Reduction reduction = designer.reduction();
    boolean whole = reduction.plant().disturbances() == designer.plant().disturbances();
    DualFactor dual = whole ? reduced : DualFactor.of(model);
    loops.put(Contender.NONCAUSAL, Loop.clairvoyant(dual));
    for (Contender contender : Contender.values()) {
      contender
          .objective()
          .map(
              objective ->
                  objective == Objective.RATIO ? forRatio : designer.design(objective, precision))
          .ifPresent(
              design -> {
                usedThreshold |= design.usedThreshold();
                Loop loop = Loop.of(dual, design.controller());
                controllers.put(contender, design.controller());
                loops.put(contender, loop);
                reducedLoops.put(
                    contender,
                    whole
                        ? loop
                        : Loop.of(
                            reduced,
                            design.controller().fedThrough(reduction.selection().at(precision))));
              });
    }
  }

  Model model() {
    return model;
  }

  Map<Contender, Controller> controllers() {
    return controllers;
  }

  boolean usedThreshold() {
    return usedThreshold;
  }

  Loop loop(Contender contender, Metric metric) {
    return Objects.requireNonNull((metric == Metric.RATIO ? reducedLoops : loops).get(contender));
  }

  /** The clairvoyant controller's regret and ratio, which are 0 and 1 by definition. */
  static Optional<Real> byDefinition(Contender contender, Metric metric) {
    return contender != Contender.NONCAUSAL || metric.compareTo(Metric.REGRET) < 0
        ? Optional.empty()
        : Optional.of(metric == Metric.REGRET ? Real.ZERO : Real.ONE);
  }
}
