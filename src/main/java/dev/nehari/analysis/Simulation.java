package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Accuracy;
import dev.nehari.solver.Designer;
import dev.nehari.solver.Effort;
import dev.nehari.solver.Run;
import dev.nehari.synthesis.Causality;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The average cost over time of the five controllers under one disturbance, to the digits promised.
 */
@Internal
public final class Simulation {
  private static final int POINTS = 200;
  private static final int MAX_DOUBLE_DIGITS = 9;

  /**
   * A thousand roundings' worth: if two runs this far apart agree, rounding is far below the last
   * digit.
   */
  private static final double JITTER = 0x1p-43;

  private final Designer designer;
  private final Disturbance disturbance;
  private final List<Integer> times;
  private final Run run;

  /** Designs the controllers and runs them. */
  public Simulation(Plant plant, Causality causality, Disturbance disturbance, int digits) {
    int steps = disturbance.steps();
    if (steps < 1 || disturbance.trials() < 1) {
      throw new InvalidInputException("a simulation needs at least one step and one trial");
    }
    designer = new Designer(plant.unweighted(), causality, digits);
    Limits.requireMemory(
        "a run of " + steps + " steps",
        3.0 * steps * (plant.states() + plant.disturbances()),
        designer.effort().start().bits());
    this.disturbance = disturbance;
    times =
        IntStream.rangeClosed(1, POINTS)
            .map(k -> (int) (((long) k * steps + POINTS - 1) / POINTS))
            .distinct()
            .boxed()
            .toList();
    run =
        inDoubles()
            .orElseGet(
                () ->
                    Accuracy.settle(
                        designer.effort(),
                        precision -> simulate(new Arithmetic.Exactly(), precision)));
  }

  private Optional<Run> inDoubles() {
    Effort effort = designer.effort();
    if (effort.digits() > MAX_DOUBLE_DIGITS) {
      return Optional.empty();
    }
    try {
      Precision precision = effort.sceptical();
      Run shaken = simulate(new Arithmetic.InDoubles(JITTER), precision);
      Run plain = simulate(new Arithmetic.InDoubles(0), precision.plus(Effort.STEP));
      return Optional.of(plain)
          .filter(
              unused ->
                  plain.values().entrySet().stream()
                      .allMatch(
                          entry ->
                              !entry.getValue().isZero()
                                  && entry.getValue().minus(shaken.get(entry.getKey())).magnitude()
                                      < entry.getValue().magnitude() - effort.neededBits() + 6));
    } catch (UndecidedException beyondDoubles) {
      return Optional.empty();
    }
  }

  private <V> Run simulate(Arithmetic<V> arithmetic, Precision precision) {
    Field field = new Field(designer, precision);
    Rollout<V> rollout = new Rollout<>(arithmetic, field, times);
    List<Matrix> trials =
        IntStream.range(0, disturbance.trials())
            .parallel()
            .mapToObj(
                trial ->
                    rollout.totals(
                        disturbance.sample(trial, designer.plant().disturbances(), precision)))
            .toList();
    Matrix totals = trials.stream().reduce(Matrix::plus).orElseThrow();
    Map<String, Matrix> values = new TreeMap<>();
    int row = 0;
    for (Contender contender : Contender.values()) {
      int i = row++;
      Matrix curve =
          Matrix.of(
              1,
              times.size(),
              precision,
              (unused, j) ->
                  totals.get(i, j).over(Real.of((long) times.get(j) * trials.size()), precision));
      values.put("the curve of " + contender.id(), curve);
      values.put("the average of " + contender.id(), curve.block(0, times.size() - 1, 1, 1));
      predict(field.loop(contender, Metric.FROBENIUS2), precision)
          .ifPresent(
              limit -> values.put("the limit of " + contender.id(), Run.scalar(limit, precision)));
    }
    return new Run(values, Map.of(), field.usedThreshold(), List.of());
  }

  /** The long-run average that the frequency domain gives. */
  private Optional<Real> predict(Loop loop, Precision precision) {
    if (disturbance instanceof Disturbance.Sinusoid sine) {
      Complex z = sine.turn(precision);
      Matrix cost = loop.at(z).cost().re();
      return Optional.of(
          z.im().isZero() ? Real.ZERO : cost.dot(cost.map(entry -> Real.ONE)).scaled(-1));
    }
    return disturbance instanceof Disturbance.Gaussian
        ? Optional.of(loop.frobenius())
        : Optional.empty();
  }

  public Designer designer() {
    return designer;
  }

  public Disturbance disturbance() {
    return disturbance;
  }

  /** The numbers of steps at which the curves are given. The last is the whole run. */
  public List<Integer> times() {
    return times;
  }

  /** The mean cost of a step, up to each of the times. All stop at one decimal place. */
  public List<BigDecimal> curve(Contender contender) {
    return DecimalMatrix.of(run.get("the curve of " + contender.id()), designer.effort().digits())
        .toList()
        .get(0);
  }

  /** The mean cost of a step over the whole run. */
  public BigDecimal average(Contender contender) {
    return scalar("the average of " + contender.id()).orElseThrow();
  }

  /** What the average tends to, by the frequency domain. A recorded sequence has no such limit. */
  public Optional<BigDecimal> limit(Contender contender) {
    return scalar("the limit of " + contender.id());
  }

  private Optional<BigDecimal> scalar(String name) {
    return Optional.ofNullable(run.values().get(name))
        .map(value -> Decimals.round(value.get(0, 0), designer.effort().digits()));
  }
}
