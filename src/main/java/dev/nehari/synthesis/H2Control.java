package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.Optional;

/**
 * The controller of least mean cost under white noise.
 *
 * <pre>
 * strictly causal:   u = −Klqr x,               with the cost tr Bw'P Bw
 * causal:            u = −ΛP (A x + Bw w),      with the cost tr Bw'(P − P Bu ΛP) Bw
 * </pre>
 */
@Internal
public final class H2Control {
  private H2Control() {}

  /** The cost and the controller. */
  public static Design of(Regulator lqr, Causality causality) {
    Model model = lqr.model();
    Matrix pushed = lqr.p().times(model.bw());
    Matrix d =
        causality == Causality.CAUSAL
            ? lqr.lambda().times(pushed).negate()
            : Matrix.zeros(model.bu().columns(), model.bw().columns(), model.precision());
    Real cost = pushed.dot(model.bw().plus(model.bu().times(d)));
    return new Design(
        new Optimum(cost, new Controller(lqr.gain(), StateSpace.constant(d))),
        Design.matricesOf(lqr),
        Optional.empty());
  }
}
