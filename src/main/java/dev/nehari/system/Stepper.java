package dev.nehari.system;

import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.math.BigDecimal;
import java.util.List;

/**
 * Runs a {@link Controller} in time from rest, on the state and the disturbance. Not thread-safe.
 */
public final class Stepper {
  private final Controller controller;
  private Matrix memory;

  /** Starts with ξ = 0. */
  public Stepper(Controller controller) {
    this.controller = controller;
    memory = Matrix.zeros(controller.feedforward().order(), 1, controller.kx().precision());
  }

  /** Takes the columns x and w of this instant, returns its u, and moves on. */
  public Matrix step(Matrix x, Matrix w) {
    Matrix u = control(x).plus(controller.feedforward().d().times(w));
    observe(w);
    return u;
  }

  /** The same on decimals. */
  public List<BigDecimal> step(List<BigDecimal> x, List<BigDecimal> w) {
    return decimals(step(column(x), column(w)));
  }

  /** The part of u that does not depend on this instant's w. */
  Matrix control(Matrix x) {
    return controller.feedforward().c().times(memory).minus(controller.kx().times(x));
  }

  void observe(Matrix w) {
    memory = controller.feedforward().a().times(memory).plus(controller.feedforward().b().times(w));
  }

  Matrix column(List<BigDecimal> values) {
    Precision precision = memory.precision();
    return Matrix.of(values.size(), 1, precision, (i, j) -> Real.of(values.get(i), precision));
  }

  static List<BigDecimal> decimals(Matrix column) {
    return DecimalMatrix.of(column.transpose(), column.precision().digits()).toList().get(0);
  }
}
