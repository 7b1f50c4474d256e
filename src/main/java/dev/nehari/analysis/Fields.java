package dev.nehari.analysis;

import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Accuracy;
import dev.nehari.solver.Effort;
import dev.nehari.solver.Run;
import dev.nehari.synthesis.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The fields of one computation, one for each of its runs. Where the clairvoyant cost is singular,
 * each has a smaller ε than the last, so what two runs agree on is the limit as ε falls.
 */
final class Fields {
  /** The bits by which ε falls from one run to the next. */
  private static final int FALL = 48;

  /** The bits by which a quantity then falls if it tends to 0, as any root of ε up to 8 does. */
  private static final int FADING = 4;

  private final Lineup lineup;
  private int runs;

  Fields(Lineup lineup) {
    this.lineup = lineup;
  }

  /**
   * The first run that will do. At a limit, a quantity that has fallen with ε twice in a row tends
   * to 0, perhaps only as a root of ε. It is set to 0, and bounded by its value before the last.
   */
  Run<String> settle(Effort effort, Function<Precision, Run<String>> computation) {
    if (lineup.designer().kind() != Kind.LIMIT) {
      return Accuracy.settle(effort, computation);
    }
    List<Run<String>> history = new ArrayList<>();
    Map<String, Real> below = new HashMap<>();
    Run<String> settled =
        Accuracy.settle(
            effort,
            precision -> {
              Run<String> run = computation.apply(precision);
              history.add(0, run);
              below.clear();
              Map<String, Matrix> values = new TreeMap<>(run.values());
              Map<String, Real> errors = new HashMap<>(run.errors());
              for (String name : run.values().keySet()) {
                if (history.size() > 2 && falls(history, 0, name) && falls(history, 1, name)) {
                  below.put(name, history.get(1).get(name).maxAbs());
                  values.put(name, run.get(name).map(entry -> Real.ZERO));
                  errors.put(name, Real.ZERO);
                }
              }
              return new Run<>(values, errors, run.usedThreshold());
            });
    below.putAll(settled.below());
    return new Run<>(settled.values(), settled.errors(), settled.usedThreshold(), below);
  }

  private static boolean falls(List<Run<String>> latestFirst, int index, String name) {
    Matrix later = latestFirst.get(index).values().get(name);
    Matrix earlier = latestFirst.get(index + 1).values().get(name);
    return later != null && earlier != null && later.magnitude() < earlier.magnitude() - FADING;
  }

  Field next(Precision precision) {
    Rational epsilon = lineup.designer().epsilon();
    if (lineup.designer().kind() == Kind.REGULAR) {
      return new Field(lineup, precision, epsilon);
    }
    if (lineup.designer().kind() == Kind.INFINITE) {
      return new Field(lineup, precision, Rational.ZERO);
    }
    // The first lies below any product of four of the plant's numbers. It costs twice its bits.
    Effort effort = lineup.effort();
    int depth = 4 * effort.height() + FALL * ++runs;
    return new Field(
        lineup,
        precision.plus(2 * (depth + effort.neededBits())),
        epsilon.times(Real.powerOfTwo(-depth).toRational()));
  }
}
