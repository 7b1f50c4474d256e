package dev.nehari.crosscheck;

import dev.nehari.matrix.ExactMatrix;
import java.util.Map;

/** Another implementation, in this process. */
@FunctionalInterface
public interface Implementation {
  /**
   * Solves one plant, given as the matrices A, Bu, Bw, Q and R by name. The plant may break a
   * hypothesis, its shapes included, and the right answer is then {@link Submission#refusal}.
   *
   * @throws Exception a crash, which is reported as a failure
   */
  Submission solve(Map<String, ExactMatrix> plant) throws Exception;
}
