package dev.nehari.solver;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What one computation at one working precision gave.
 *
 * @param values the quantities by name, a scalar as a 1×1 matrix
 * @param errors for some of them, a proved bound on the error of every entry
 * @param usedThreshold whether a small quantity was taken for zero on the way
 * @param notes remarks for the user
 * @param below for each quantity that was set to zero because it could not be told from zero, a
 *     bound on its entries
 */
@Internal
public record Run(
    Map<String, Matrix> values,
    Map<String, Real> errors,
    boolean usedThreshold,
    List<String> notes,
    Map<String, Real> below) {
  /** A run in which nothing has been set to zero. */
  public Run(
      Map<String, Matrix> values,
      Map<String, Real> errors,
      boolean usedThreshold,
      List<String> notes) {
    this(values, errors, usedThreshold, notes, Map.of());
  }

  /** A scalar as a quantity. */
  public static Matrix scalar(Real value, Precision precision) {
    return Matrix.of(1, 1, precision, (i, j) -> value);
  }

  /** The quantity of this name. */
  public Matrix get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  /** Whether a quantity's bound proves the digits promised. */
  public boolean isProved(String name, Effort effort) {
    Real error = errors.get(name);
    return get(name).rows() * get(name).columns() == 0
        || (error != null && (error.isZero() || provedBits(name) >= effort.neededBits()));
  }

  /** By how many bits the largest entry of a quantity that has a bound exceeds that bound. */
  long provedBits(String name) {
    return get(name).magnitude() - 1 - Objects.requireNonNull(errors.get(name)).magnitude();
  }
}
