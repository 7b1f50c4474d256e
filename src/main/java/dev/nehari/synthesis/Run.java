package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What one computation at one working precision gave.
 *
 * @param values the quantities by name, a scalar as a 1×1 matrix
 * @param knownZeros the names of those that are zero by a theorem
 * @param usedThreshold whether a small quantity was taken for zero on the way
 * @param notes remarks for the user
 */
@Internal
public record Run(
    Map<String, Matrix> values, Set<String> knownZeros, boolean usedThreshold, List<String> notes) {
  /** A scalar as a quantity. */
  public static Matrix scalar(Real value, Precision precision) {
    return Matrix.of(1, 1, precision, (i, j) -> value);
  }

  /** The quantity of this name. */
  public Matrix get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}
