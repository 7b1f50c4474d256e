package dev.nehari.system;

import dev.nehari.base.Internal;
import dev.nehari.exact.Definiteness;
import dev.nehari.exact.RowSpace;
import dev.nehari.matrix.ExactMatrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact cost x'Qx + 2x'Su + u'Ru of one step.
 *
 * @param q Q
 * @param s S
 * @param r R
 */
@Internal
public record Cost(ExactMatrix q, ExactMatrix s, ExactMatrix r) {
  /** The cost whose [Q S; S' R] is this matrix. */
  static Cost of(ExactMatrix weight, int states) {
    List<Integer> x = IntStream.range(0, states).boxed().toList();
    List<Integer> u = IntStream.range(states, weight.rows()).boxed().toList();
    return new Cost(weight.select(x, x), weight.select(x, u), weight.select(u, u));
  }

  /** [Q S; S' R]. */
  public ExactMatrix weight() {
    int n = q.rows();
    int size = n + r.rows();
    return ExactMatrix.of(
        size,
        size,
        (i, j) ->
            i < n
                ? (j < n ? q.get(i, j) : s.get(i, j - n))
                : (j < n ? s.get(j, i - n) : r.get(i - n, j - n)));
  }

  /** A symmetric matrix is semidefinite just when the block of its independent rows is definite. */
  static boolean isSemidefinite(ExactMatrix symmetric) {
    List<Integer> independent = RowSpace.of(symmetric).pivots();
    return Definiteness.of(symmetric.select(independent, independent)) == Definiteness.DEFINITE;
  }
}
