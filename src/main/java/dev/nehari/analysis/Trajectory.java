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
public record Trajectory(Map<Channel, List<BigDecimal>> signals) {
  static Trajectory of(
      Runs runs,
      Lineup lineup,
      Contender contender,
      Function<Precision, Matrix> disturbance,
      int steps) {
    Plant plant = lineup.plant();
    int m = plant.disturbances();
    List<Channel> channels = Channel.allOf(plant);
    Run<Channel> run =
        runs.settle(
            new Runs.Experiment<Channel>() {
              @Override
              public <V> Map<Channel, Matrix> run(Arithmetic<V> arithmetic, Field field) {
                Matrix w = disturbance.apply(field.model().precision());
                Rollout<V> rollout = new Rollout<>(arithmetic, field, contender);
                Matrix all =
                    w.block(0, 0, steps, m).beside(rollout.signals(arithmetic.rows(w), steps));
                BitSet reached = rollout.reached();
                Map<Channel, Matrix> values = new LinkedHashMap<>();
                for (Channel channel : channels) {
                  int j = channel.place(plant);
                  Matrix signal = all.block(0, j, steps, 1);
                  if (j < m ? !signal.isZero() : reached.get(j - m)) {
                    values.put(channel, signal);
                  }
                }
                return values;
              }
            });
    Map<Channel, List<BigDecimal>> signals = new LinkedHashMap<>();
    for (Channel channel : channels) {
      Matrix signal = run.values().get(channel);
      signals.put(
          channel,
          signal == null
              ? Collections.nCopies(steps, BigDecimal.ZERO)
              : DecimalMatrix.of(signal.transpose(), lineup.digits()).toList().get(0));
    }
    return new Trajectory(Collections.unmodifiableMap(signals));
  }
}
