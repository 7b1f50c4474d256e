package dev.nehari.analysis;

import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * Runs the five controllers from rest through one disturbance. The clairvoyant one knows the whole
 * run, and that nothing follows it.
 *
 * @param <V> a vector
 */
final class Rollout<V> {
  private final Arithmetic<V> arithmetic;
  private final Field field;
  private final Regulator lqr;
  private final List<Integer> times;

  /** The times are the numbers of steps after which the total cost is noted, in rising order. */
  Rollout(Arithmetic<V> arithmetic, Field field, List<Integer> times) {
    this.arithmetic = arithmetic;
    this.field = field;
    this.times = times;
    lqr = Regulator.of(field.model());
  }

  /** The total costs, with a row for each contender and a column for each time. */
  Matrix totals(Matrix disturbance) {
    List<V> w =
        IntStream.range(0, disturbance.rows())
            .mapToObj(t -> arithmetic.row(disturbance, t))
            .toList();
    Matrix totals = clairvoyant(w);
    for (Controller controller : field.controllers().values()) {
      totals = totals.above(run(controller.closedLoop(field.model()), w));
    }
    return totals;
  }

  /** Backwards, s(t) = AK's(t + 1) + P Bw w(t). Forwards, u = −Klqr x − Λ s. */
  private Matrix clairvoyant(List<V> w) {
    Model model = field.model();
    int n = model.states();
    int m = model.bw().columns();
    Precision precision = model.precision();
    // Each vector holds s and then w, so that it can drive the loop as a disturbance would.
    BinaryOperator<V> back =
        arithmetic.linear(
            lqr.closedLoop().transpose().directSum(Matrix.zeros(m, m, precision)),
            lqr.p().times(model.bw()).above(Matrix.identity(m, precision)));
    List<V> preview = new ArrayList<>(w);
    V next = zero(n + m);
    for (int t = w.size() - 1; t >= 0; t--) {
      next = back.apply(next, w.get(t));
      preview.set(t, next);
    }
    Model driven =
        new Model(
            model.a(),
            model.bu(),
            Matrix.zeros(n, n, precision).beside(model.bw()),
            model.q(),
            model.r());
    Matrix steering =
        lqr.lambda().negate().beside(Matrix.zeros(model.bu().columns(), m, precision));
    return run(
        new Controller(lqr.gain(), StateSpace.constant(steering)).closedLoop(driven), preview);
  }

  private Matrix run(StateSpace loop, List<V> input) {
    Matrix root = field.model().q().directSum(field.model().r()).cholesky().transpose();
    BinaryOperator<V> advance = arithmetic.linear(loop.a(), loop.b());
    BinaryOperator<V> weighted = arithmetic.linear(root.times(loop.c()), root.times(loop.d()));
    List<Real> noted = new ArrayList<>();
    V state = zero(loop.order());
    V total = zero(1);
    for (int t = 0; t < input.size(); t++) {
      V output = weighted.apply(state, input.get(t));
      total = arithmetic.accumulate(total, output, output);
      state = advance.apply(state, input.get(t));
      if (times.get(noted.size()) == t + 1) {
        noted.add(arithmetic.first(total));
      }
    }
    return Matrix.of(1, noted.size(), root.precision(), (i, j) -> noted.get(j));
  }

  private V zero(int size) {
    return arithmetic.row(Matrix.zeros(1, size, field.model().precision()), 0);
  }
}
