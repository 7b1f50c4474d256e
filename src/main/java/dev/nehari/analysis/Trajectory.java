package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.solver.Run;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * w(t), x(t) and u(t) of one run, from t = 0. Each signal has the digits promised at its largest
 * value, and all its values stop at that decimal place.
 *
 * @param signals w1, w2, …, x1, … and u1, …, in that order
 */
@Internal
public record Trajectory(Map<String, List<BigDecimal>> signals) {
  static Trajectory of(
      Runs runs,
      Lineup lineup,
      Contender contender,
      Function<Precision, Matrix> disturbance,
      int steps) {
    Plant plant = lineup.plant();
    int m = plant.disturbances();
    // Where each signal is in [w; x; u]. Outputs that have joined the state are not the user's.
    Map<String, Integer> columns = new LinkedHashMap<>();
    name(columns, "w", 0, m);
    name(columns, "x", m, plant.states());
    name(columns, "u", m + plant.order(), plant.inputs());
    Run<String> run =
        runs.settle(
            new Runs.Experiment() {
              @Override
              public <V> Map<String, Matrix> run(Arithmetic<V> arithmetic, Field field) {
                Matrix w = disturbance.apply(field.model().precision());
                Rollout<V> rollout = new Rollout<>(arithmetic, field, contender);
                Matrix all =
                    w.block(0, 0, steps, m).beside(rollout.signals(arithmetic.rows(w), steps));
                BitSet reached = rollout.reached();
                Map<String, Matrix> values = new LinkedHashMap<>();
                columns.forEach(
                    (name, j) -> {
                      Matrix signal = all.block(0, j, steps, 1);
                      if (j < m ? !signal.isZero() : reached.get(j - m)) {
                        values.put(name, signal);
                      }
                    });
                return values;
              }
            });
    Map<String, List<BigDecimal>> signals = new LinkedHashMap<>();
    for (String name : columns.keySet()) {
      Matrix signal = run.values().get(name);
      signals.put(
          name,
          signal == null
              ? Collections.nCopies(steps, BigDecimal.ZERO)
              : DecimalMatrix.of(signal.transpose(), lineup.digits()).toList().get(0));
    }
    return new Trajectory(Collections.unmodifiableMap(signals));
  }

  private static void name(Map<String, Integer> columns, String letter, int from, int count) {
    for (int j = 0; j < count; j++) {
      columns.put(letter + (j + 1), from + j);
    }
  }
}
