package dev.nehari.lemma;

import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import dev.nehari.system.Transfer;

/**
 * The controller K₀ that knows all of w, and the costs that are measured against it. K₀ and its
 * cost come in closed-loop forms, which have no poles on the unit circle even where A has.
 */
public final class Clairvoyant {
  private Clairvoyant() {}

  /** K₀(z) = −(R + F*F)⁻¹F*G, from w to u. */
  public static Transfer controller(Regulator lqr) {
    Model model = lqr.model();
    Matrix input =
        Matrix.zeros(model.bu().columns(), model.states(), model.precision())
            .beside(Matrix.identity(model.bu().columns(), model.precision()));
    Transfer response = response(lqr);
    return z -> response.at(z).after(input);
  }

  /**
   * The clairvoyant loop from w to [x; u]: the regulator with a preview.
   *
   * <pre>u = −Klqr x − Λ (I − z AK')⁻¹ P Bw w</pre>
   */
  public static Transfer response(Regulator lqr) {
    Model model = lqr.model();
    Transfer preview =
        new StateSpace(
                lqr.closedLoop(),
                lqr.lambda().transpose(),
                lqr.p().times(model.bw()).transpose().negate())
            .advanced()
            .adjoint();
    return z -> Controller.response(model, lqr.gain(), preview.at(z), z);
  }

  /**
   * The clairvoyant cost T_K0*T_K0 = X*WX with X = (zI − AT)⁻¹Bw, at a point of the unit circle.
   */
  public static ComplexMatrix cost(DualFactor dual, Complex z) {
    return ComplexMatrix.resolvent(z, dual.closedLoop(), dual.model().bw()).gram(dual.w());
  }

  /** The cost operator T_K = [F K + G; R^½ K] of any controller u = K w. */
  public static Transfer costOperator(Model model, Transfer k) {
    StateSpace f = model.f();
    StateSpace g = model.g();
    Matrix root = model.r().sqrt();
    return z -> {
      ComplexMatrix gain = k.at(z);
      return f.at(z).times(gain).plus(g.at(z)).above(gain.after(root));
    };
  }

  /** T_K in closed-loop form, for a controller with state feedback: from w to [Q^½ x; R^½ u]. */
  public static StateSpace costOperator(Model model, Controller controller) {
    return StateSpace.constant(
            model.s().isZero()
                ? model.q().sqrt().directSum(model.r().sqrt())
                : model.weight().sqrt())
        .after(controller.closedLoop(model));
  }
}
