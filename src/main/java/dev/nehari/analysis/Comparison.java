package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Accuracy;
import dev.nehari.solver.Designer;
import dev.nehari.solver.Effort;
import dev.nehari.solver.Run;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Five controllers by four metrics on one plant, each cell to the digits promised. */
@Internal
public final class Comparison {
  private final Designer designer;
  private final Run run;

  private Comparison(Designer designer, Run run) {
    this.designer = designer;
    this.run = run;
  }

  /** Designs and measures the controllers. The plant must have no weights. */
  public static Comparison of(Designer designer) {
    Map<String, Real> earlier = new ConcurrentHashMap<>();
    return new Comparison(
        designer,
        Accuracy.settle(designer.effort(), precision -> measure(designer, precision, earlier)));
  }

  private static String key(Contender contender, Metric metric) {
    return "the " + metric.id() + " of " + contender.id();
  }

  private static Run measure(Designer designer, Precision precision, Map<String, Real> earlier) {
    int needed = designer.effort().neededBits();
    Field field = new Field(designer, precision.plus(needed));
    // A peak that vanishes is resolved beside the cost, as far down as the precision can tell it
    // from zero.
    Real floor =
        field
            .loop(Contender.H2, Metric.FROBENIUS2)
            .frobenius()
            .min(Real.ONE)
            .scaled(-precision.bits() + Effort.STEP / 2);
    Map<String, Matrix> values = new ConcurrentHashMap<>();
    Arrays.stream(Contender.values())
        .parallel()
        .forEach(
            contender -> {
              for (Metric metric : Metric.values()) {
                Real value =
                    Field.byDefinition(contender, metric)
                        .orElseGet(
                            () ->
                                metric == Metric.FROBENIUS2
                                    ? field.loop(contender, metric).frobenius()
                                    : Peak.of(
                                        field.loop(contender, metric),
                                        metric,
                                        peak -> peak.scaled(-needed - 4).max(floor),
                                        Optional.ofNullable(earlier.get(key(contender, metric)))));
                earlier.put(key(contender, metric), value);
                values.put(key(contender, metric), Run.scalar(value, precision));
              }
            });
    return new Run(
        new TreeMap<>(values),
        Map.of(key(Contender.NONCAUSAL, Metric.REGRET), Real.ZERO),
        field.usedThreshold(),
        List.of());
  }

  public Designer designer() {
    return designer;
  }

  public Plant plant() {
    return designer.plant();
  }

  /** One cell. */
  public BigDecimal get(Contender contender, Metric metric) {
    return Decimals.round(run.get(key(contender, metric)).get(0, 0), designer.effort().digits());
  }

  /** The controllers, the clairvoyant one aside, that are least in a column at the digits shown. */
  public List<Contender> best(Metric metric) {
    List<Contender> real =
        Arrays.stream(Contender.values())
            .filter(contender -> contender != Contender.NONCAUSAL)
            .toList();
    BigDecimal least =
        Collections.min(real.stream().map(contender -> get(contender, metric)).toList());
    return real.stream().filter(contender -> get(contender, metric).compareTo(least) == 0).toList();
  }

  /** The metrics at each frequency, for a plot. */
  public Sweep sweep() {
    return Sweep.of(
        new Field(
            designer,
            run.get(key(Contender.H2, Metric.RATIO))
                .precision()
                .plus(designer.effort().neededBits())));
  }
}
