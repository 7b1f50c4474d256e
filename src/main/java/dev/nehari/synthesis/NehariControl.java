package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.lemma.NehariGains;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.Map;
import java.util.Optional;

/**
 * The controllers that come from a Nehari problem. A filter turns w into v, and the problem's E
 * weighs v.
 *
 * <pre>
 * strictly causal:   u = −Klqr x + Λ (U ξ₁ − Π ξ₂),             ξ₂⁺ = Fγ ξ₂ + Kγ v
 * causal:            u = −Klqr x + Λ (U ξ₁ − E v − Πc ξ₂⁺),     with the problem of AK'E for E
 * </pre>
 */
@Internal
public final class NehariControl {
  private NehariControl() {}

  /** The optimal competitive ratio: Theorem 1, or its causal form. */
  public static Design ratio(GeneralTheorem theorem, Causality causality) {
    if (causality == Causality.STRICT) {
      return new Design(theorem.optimum(), theorem.values(), Optional.of(theorem.nehari().gains()));
    }
    Matrix v = theorem.cost().rm().inverse().symmetrised();
    Design design =
        design(
            theorem.lqr(),
            theorem.z1(),
            theorem.innovation(),
            theorem.parts().u(),
            theorem.parts().e(),
            v,
            Real.ONE,
            causality,
            theorem.values());
    return new Design(
        new Optimum(Real.ONE.plus(design.value(), v.precision()), design.controller()),
        design.values(),
        design.gains());
  }

  /** The optimal regret λmax(Z₁Π), which is the case v = w, U = 0, RM = I and E = P Bw. */
  public static Design regret(Regulator lqr, Causality causality) {
    Model model = lqr.model();
    Matrix identity = Matrix.identity(model.bw().columns(), model.precision());
    Matrix z1 = lqr.z1();
    Map<String, Matrix> values = Design.valuesOf(lqr);
    values.put("Z1", z1);
    return design(
        lqr,
        z1,
        StateSpace.constant(identity),
        Matrix.zeros(model.states(), 0, model.precision()),
        lqr.p().times(model.bw()),
        identity,
        lqr.p().congruence(model.bw()).trace(),
        causality,
        values);
  }

  private static Design design(
      Regulator lqr,
      Matrix z1,
      StateSpace innovation,
      Matrix u,
      Matrix e,
      Matrix v,
      Real scale,
      Causality causality,
      Map<String, Matrix> values) {
    boolean causal = causality == Causality.CAUSAL;
    NehariGains gains =
        NehariGains.of(
            lqr.powers(), z1, causal ? lqr.closedLoop().transpose().times(e) : e, v, scale);
    values.put("Pi", causal ? gains.pi().plus(v.congruence(e.transpose())) : gains.pi());
    values.put("Kgamma", gains.kGamma());
    values.put("Fgamma", gains.fGamma());
    StateSpace correction = new StateSpace(gains.fGamma(), gains.kGamma(), gains.pi());
    if (causal) {
      values.put("Pc", gains.pi());
      StateSpace ahead = correction.advanced();
      correction = new StateSpace(ahead.a(), ahead.b(), ahead.c(), ahead.d().plus(e));
    }
    return new Design(
        new Optimum(gains.lambda(), controller(lqr, innovation, u, correction)),
        values,
        Optional.of(gains));
  }

  /** u = −Klqr x + Λ (U ξ₁ − correction·v), where ξ₁ is the state of the filter that gives v. */
  static Controller controller(
      Regulator lqr, StateSpace innovation, Matrix u, StateSpace correction) {
    Matrix steering = lqr.lambda();
    StateSpace chain =
        new StateSpace(
                correction.a(),
                correction.b(),
                steering.times(correction.c()).negate(),
                steering.times(correction.d()).negate())
            .after(innovation);
    Matrix direct =
        steering.times(u).beside(Matrix.zeros(steering.rows(), correction.order(), u.precision()));
    return new Controller(
        lqr.gain(), new StateSpace(chain.a(), chain.b(), chain.c().plus(direct), chain.d()));
  }
}
