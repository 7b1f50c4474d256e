package dev.nehari.crosscheck;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * A plain implementation in doubles, by fixed-point iteration, into which one mistake can be
 * planted.
 */
final class Doubles {
  private static final Precision DOUBLE = new Precision(53);

  private final String slip;
  private final int iterations;

  Doubles(String slip) {
    this.slip = slip;
    iterations = slip.equals("early") ? 7 : 150;
  }

  private Matrix iterate(Matrix start, UnaryOperator<Matrix> step) {
    Matrix x = start;
    for (int i = 0; i < iterations; i++) {
      x = step.apply(x);
    }
    return x;
  }

  private Matrix series(Matrix left, Matrix right, Matrix c) {
    return iterate(c, x -> left.times(x).times(right).plus(c));
  }

  private Matrix transposedIf(String name, Matrix matrix) {
    return slip.contains(name) ? matrix.transpose() : matrix;
  }

  Map<String, Matrix> solve(Plant plant) {
    Model model = plant.at(DOUBLE);
    Matrix a = transposedIf("transposed A", model.a());
    Matrix bu = model.bu();
    Matrix bw = model.bw();
    Matrix q = model.q();
    Matrix one = Matrix.identity(a.rows(), DOUBLE);
    Matrix r = slip.equals("no R") ? Matrix.identity(bu.columns(), DOUBLE) : model.r();
    Matrix g = bu.times(r.solve(bu.transpose()));
    // Run backwards, the recursion settles on the root whose closed loop is wholly unstable.
    Matrix p =
        slip.equals("other root")
            ? iterate(
                q.negate(),
                x -> a.times(x.minus(q).inverse()).times(a.transpose()).minus(g).inverse())
            : iterate(
                q, x -> q.plus(a.transpose().times(x).times(g.times(x).plusIdentity().solve(a))));
    Matrix lambda = r.plus(p.congruence(bu)).solve(bu.transpose());
    Matrix k =
        slip.equals("continuous gain")
            ? r.solve(bu.transpose()).times(p)
            : lambda.times(p).times(a);
    Matrix ak = slip.equals("plus") ? a.plus(bu.times(k)) : a.minus(bu.times(k));
    Map<String, Matrix> values = new HashMap<>(Map.of("P", p, "Klqr", k, "AK", ak));
    if (List.of("other root", "plus", "continuous gain").contains(slip)) {
      return values;
    }
    Matrix z1 =
        series(transposedIf("Z1", ak), transposedIf("Z1", ak).transpose(), bu.times(lambda));
    Matrix o = series(ak.transpose(), ak, bu.times(lambda));
    Matrix spread = slip.equals("no R in T") ? bu.times(bu.transpose()) : g;
    Matrix t =
        slip.equals("remark")
            ? o.times(one.minus(p.times(o)).inverse())
            : iterate(
                spread,
                x -> spread.plus(a.times(x.times(q).plusIdentity().solve(x)).times(a.transpose())));
    Matrix w = q.inverse().plus(t).inverse();
    Matrix at = a.minus(a.times(t).times(w));
    Matrix printed = slip.contains("gain") ? q.sqrt().solve(w) : w;
    BiFunction<Matrix, Matrix, Matrix> gain =
        (weight, x) ->
            w.plus(x).congruence(bw).solve(bw.transpose().times(weight.plus(x)).times(at));
    Matrix m =
        slip.equals("zero M")
            ? one.minus(one)
            : iterate(
                one.minus(one),
                x -> {
                  Matrix rm = w.plus(x).congruence(bw);
                  return w.plus(x)
                      .congruence(at)
                      .minus(
                          (slip.contains("riccati") ? rm.inverse() : rm)
                              .congruence(gain.apply(slip.contains("inside") ? printed : w, x)));
                });
    Matrix rm = w.plus(m).congruence(bw);
    Matrix km = gain.apply(printed, m);
    Matrix am = at.minus(bw.times(km));
    Matrix u = series(ak.transpose(), am, p.times(bw).times(km));
    Matrix e = p.minus(ak.transpose().times(u)).times(bw);
    Matrix pi =
        series(
            transposedIf("Pi", ak).transpose(),
            transposedIf("Pi", ak),
            e.times(rm.solve(e.transpose())));
    Matrix ratio = Matrix.scalar(largest(z1, pi), DOUBLE).plusIdentity();
    values.putAll(
        Map.of(
            "Z1", z1, "T", t, "AT", at, "M", m, "RM", rm, "KM", km, "AM", am, "U", u, "Pi", pi,
            "ratio", ratio));
    return values;
  }

  private Real largest(Matrix z1, Matrix pi) {
    Matrix product = z1.times(pi);
    int n = product.rows();
    Matrix symmetric =
        switch (slip) {
          case "svd" -> product.transpose().times(product).symmetrised().sqrt();
          case "eigh" ->
              Matrix.of(n, n, DOUBLE, (i, j) -> i < j ? product.get(j, i) : product.get(i, j));
          case "Symmetric" ->
              Matrix.of(n, n, DOUBLE, (i, j) -> i > j ? product.get(j, i) : product.get(i, j));
          case "mean" -> product.symmetrised();
          default -> pi.symmetrised().congruence(z1.symmetrised().sqrt());
        };
    return Collections.max(symmetric.symmetricEigenvalues());
  }

  static Submission submit(Map<String, Matrix> values) {
    Submission submission = Submission.empty();
    for (Map.Entry<String, Matrix> entry : values.entrySet()) {
      submission = submission.with(entry.getKey(), ExactMatrix.of(entry.getValue()).toDoubles());
    }
    return submission;
  }
}
