package dev.nehari.synthesis;

import dev.nehari.base.InvalidInputException;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;

/**
 * Theorem 3, corrected: for a scalar plant the regulator u = −Klqr·x is optimal. The paper prints P
 * where T belongs, and the right formula simplifies to this.
 *
 * <pre>ratio = 1 + Bu²P² / (Q R)</pre>
 */
public final class ScalarTheorem {
  private ScalarTheorem() {}

  /** The ratio and the controller. Refuses a plant that is not scalar. */
  public static Optimum of(Model model) {
    if (model.states() != 1 || model.bu().columns() != 1 || model.bw().columns() != 1) {
      throw new InvalidInputException(
          "Theorem 3 needs one state, one input and one disturbance, found Bu "
              + model.bu().shape()
              + " and Bw "
              + model.bw().shape());
    }
    Regulator lqr = Regulator.of(model.requireNoCrossTerm());
    Matrix reach = model.bu().times(lqr.p());
    Real ratio = model.q().times(model.r()).solve(reach.times(reach)).plusIdentity().get(0, 0);
    return new Optimum(
        ratio,
        new Controller(lqr.gain(), StateSpace.constant(Matrix.zeros(1, 1, model.precision()))));
  }
}
