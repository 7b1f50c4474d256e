package dev.nehari.lemma;

import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;

/**
 * Lemma 6: for a square Bw, a factor of the clairvoyant cost that needs no further Riccati
 * equation.
 *
 * <pre>
 * M(z)   = z ∇⁻¹(z) G(z) = RT^−½ Q^½ (I + AT (zI − AT)⁻¹) Bw
 * M⁻¹(z) = Bw⁻¹ (I − AT/z) Q^−½ RT^½
 * </pre>
 *
 * @param factor M(z)
 * @param inverse M⁻¹(z), whose impulse response has two terms
 */
public record SquareCostFactor(StateSpace factor, StateSpace inverse) {
  /** The factor. Refuses a Bw that is not square. */
  public static SquareCostFactor of(DualFactor dual) {
    Matrix bw = requireSquare(dual.model()).bw();
    Matrix at = dual.closedLoop();
    Matrix colouring = dual.colouring();
    Matrix delay = Matrix.zeros(at.rows(), at.rows(), at.precision());
    return new SquareCostFactor(
        new StateSpace(at, bw, colouring.inverse()).advanced(),
        new StateSpace(delay, colouring, bw.solve(at).negate(), bw.solve(colouring)));
  }

  static Model requireSquare(Model model) {
    if (!model.isSquare()) {
      throw new InvalidInputException(
          "Bw must be square for Theorem 2 and Lemmas 6 to 8, found " + model.bw().shape());
    }
    return model;
  }
}
