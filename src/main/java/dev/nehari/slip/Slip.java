package dev.nehari.slip;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Lyapunov;
import dev.nehari.equation.Riccati;
import dev.nehari.equation.Sylvester;
import dev.nehari.lemma.DualFactor;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Cholesky;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Run;
import dev.nehari.system.Model;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Known mistakes that run through the whole computation, each with the numbers that it gives. */
@Internal
public enum Slip {
  GAIN_SIGN(
      "the gain's sign is reversed in the closed loop: the law is u = -Klqr x, so AK = A - Bu"
          + " Klqr"),
  TRANSPOSED_A("A is used transposed, as when its rows are read in column-major order"),
  R_IGNORED("R is ignored, as if it were the identity"),
  R_IGNORED_IN_T("R is ignored in the equation of T, whose constant term is Bu R^-1 Bu'"),
  TRANSPOSED_Z1(
      "the Lyapunov equation of Z1 is transposed: it is Z1 = AK Z1 AK' + ..., with the transpose on"
          + " the right"),
  TRANSPOSED_PI(
      "the Lyapunov equation of Pi is transposed: it is Pi = AK' Pi AK + ..., with the transpose on"
          + " the left"),
  TRANSPOSED_LYAPUNOV(
      "both Lyapunov equations are transposed, so the solver has the other convention: Z1 = AK Z1"
          + " AK' + ... and Pi = AK' Pi AK + ..."),
  REMARK_1(
      "T follows the paper's Remark 1 as printed, an erratum: its Lyapunov equation is transposed,"
          + " and the right O is Z1"),
  LEMMA_3_GAIN(
      "KM follows the paper's Lemma 3 as printed, an erratum: it lacks a factor Q^(1/2), and is"
          + " RM^-1 Bw' (W + M) AT"),
  LEMMA_3_GAIN_IN_RICCATI(
      "the equation of M uses KM from the paper's Lemma 3 as printed, an erratum: it lacks a factor"
          + " Q^(1/2)"),
  LEMMA_3_RICCATI(
      "M follows the Riccati equation of the paper's Lemma 3 as printed, an erratum: its last term"
          + " is KM' RM KM, not KM' RM^-1 KM"),
  LEMMA_3_BOTH(
      "M and KM follow the paper's Lemma 3 as printed, with both errata: KM lacks a factor Q^(1/2),"
          + " and the last term is KM' RM KM"),
  THEOREM_3(
      "the ratio follows the paper's Theorem 3 as printed, an erratum: the right value is 1 + Bu^2"
          + " P^2 / (Q R)");

  private static final int MAX_ITERATIONS = 400;

  private final String sentence;

  Slip(String sentence) {
    this.sentence = sentence;
  }

  /** The name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What the mistake is, as a clause. */
  public String sentence() {
    return sentence;
  }

  /**
   * The quantities that an implementation with this mistake reports, up to where it would break
   * down.
   */
  public Map<String, Matrix> values(Model model) {
    Map<String, Matrix> values = new LinkedHashMap<>();
    try {
      compute(
          new Model(
              this == TRANSPOSED_A ? model.a().transpose() : model.a(),
              model.bu(),
              model.bw(),
              model.q(),
              this == R_IGNORED ? Matrix.identity(model.r().rows(), model.precision()) : model.r()),
          values);
      return values;
    } catch (UndecidedException breakdown) {
      return values;
    }
  }

  private void compute(Model m, Map<String, Matrix> values) {
    Regulator lqr = Regulator.of(m);
    if (this == THEOREM_3) {
      if (m.states() == 1 && m.bu().columns() == 1) {
        values.put("ratio", Run.scalar(Misprints.scalarRatio(lqr), m.precision()));
      }
      return;
    }
    Matrix ak = this == GAIN_SIGN ? m.a().plus(m.bu().times(lqr.gain())) : lqr.closedLoop();
    values.putAll(Map.of("P", lqr.p(), "Klqr", lqr.gain(), "AK", ak));
    Matrix z1 =
        Lyapunov.solve(
            this == TRANSPOSED_Z1 || this == TRANSPOSED_LYAPUNOV ? ak.transpose() : ak,
            m.bu().timesSymmetric(lqr.lambda()));
    values.put("Z1", z1);
    Matrix t = dualSolution(lqr);
    Matrix w = m.q().inverse().plus(t).inverse().symmetrised();
    Matrix at = m.a().minus(m.a().times(t).times(w));
    values.putAll(Map.of("T", t, "AT", at));
    Matrix cost = costSolution(m, w, at);
    Matrix rm = w.plus(cost).congruence(m.bw());
    Matrix km =
        gain(
            m,
            w,
            at,
            cost,
            this == LEMMA_3_GAIN || this == LEMMA_3_GAIN_IN_RICCATI || this == LEMMA_3_BOTH);
    Matrix am = at.minus(m.bw().times(km));
    values.putAll(Map.of("M", cost, "RM", rm, "KM", km, "AM", am));
    Matrix u = Sylvester.solve(ak.transpose(), am, lqr.p().times(m.bw()).times(km));
    values.put("U", u);
    Matrix e = lqr.p().minus(ak.transpose().times(u)).times(m.bw());
    Matrix pi =
        Lyapunov.solve(
            this == TRANSPOSED_PI || this == TRANSPOSED_LYAPUNOV ? ak : ak.transpose(),
            e.timesSymmetric(rm.solve(e.transpose())));
    // After a slip Π need not be semidefinite, but Z₁ still is.
    Real lambda =
        pi.congruence(Cholesky.semidefinite(z1, pi)).symmetricEigenvalues().stream()
            .reduce(Real::max)
            .orElse(Real.ZERO);
    values.putAll(Map.of("Pi", pi, "ratio", Run.scalar(lambda, m.precision()).plusIdentity()));
  }

  private Matrix dualSolution(Regulator lqr) {
    Model m = lqr.model();
    if (this == REMARK_1) {
      Matrix o = Misprints.o(lqr);
      return o.times(lqr.p()).negate().plusIdentity().solve(o).symmetrised();
    }
    return DualFactor.of(
            this == R_IGNORED_IN_T
                ? new Model(
                    m.a(), m.bu(), m.bw(), m.q(), Matrix.identity(m.r().rows(), m.precision()))
                : m)
        .t();
  }

  private static Matrix gain(Model m, Matrix w, Matrix at, Matrix cost, boolean asPrinted) {
    Matrix rm = w.plus(cost).congruence(m.bw());
    return asPrinted
        ? Misprints.km(m, w, at, cost)
        : rm.solve(m.bw().transpose().times(w.plus(cost)).times(at));
  }

  /**
   * A misprinted equation is no Riccati equation, so it is iterated, as whoever coded it would have
   * to.
   */
  private Matrix costSolution(Model m, Matrix w, Matrix at) {
    if (this != LEMMA_3_GAIN_IN_RICCATI && this != LEMMA_3_RICCATI && this != LEMMA_3_BOTH) {
      return Riccati.solve(
              at,
              m.bw(),
              w.congruence(at),
              w.congruence(m.bw()),
              at.transpose().times(w).times(m.bw()))
          .x();
    }
    Matrix cost = Matrix.zeros(m.states(), m.states(), m.precision());
    for (int i = 0;
        i < MAX_ITERATIONS && cost.magnitude() < w.magnitude() + m.precision().bits();
        i++) {
      Matrix rm = w.plus(cost).congruence(m.bw());
      Matrix weight = this == LEMMA_3_GAIN_IN_RICCATI ? rm : Misprints.riccatiWeight(rm);
      Matrix next =
          w.plus(cost)
              .congruence(at)
              .minus(weight.congruence(gain(m, w, at, cost, this != LEMMA_3_RICCATI)));
      if (next.minus(cost).magnitude() < Math.max(next.magnitude(), w.magnitude()) - 64) {
        return next;
      }
      cost = next;
    }
    throw new UndecidedException("the misprinted equation does not settle");
  }
}
