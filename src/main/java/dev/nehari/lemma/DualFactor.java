package dev.nehari.lemma;

import dev.nehari.base.Internal;
import dev.nehari.equation.Powers;
import dev.nehari.equation.Riccati;
import dev.nehari.equation.RiccatiSolution;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;

/**
 * Lemma 2: the factor ∇ with ∇∇* = I + F R⁻¹F* whose inverse is causal and stable.
 *
 * <pre>
 * T = A T A' + Bu R⁻¹Bu' − A T W T A',   W = (Q⁻¹ + T)⁻¹,   AT = A − A T W
 * ∇(z) = (I + Q^½ (zI − A)⁻¹ KT) RT^½,   RT = I + Q^½ T Q^½,   KT = A T Q^½ RT⁻¹
 * </pre>
 */
public final class DualFactor {
  private final Model model;
  private final RiccatiSolution solution;
  private final Matrix w;

  private DualFactor(Model model, RiccatiSolution solution) {
    this.model = model;
    this.solution = solution;
    w = solution.inputWeight().inverse().symmetrised();
  }

  /**
   * Solves the lemma's Riccati equation, which is that of control for (A', I) with the input weight
   * Q⁻¹.
   */
  public static DualFactor of(Model model) {
    Matrix spread = model.bu().timesSymmetric(model.r().solve(model.bu().transpose()));
    Matrix identity = Matrix.identity(model.states(), model.precision());
    return new DualFactor(
        model,
        Riccati.solve(model.a().transpose(), identity, spread, model.q().inverse().symmetrised()));
  }

  public Model model() {
    return model;
  }

  public Matrix t() {
    return solution.x();
  }

  /** W = (Q⁻¹ + T)⁻¹ = Q^½ RT⁻¹ Q^½. */
  public Matrix w() {
    return w;
  }

  /** W⁻¹ = Q⁻¹ + T. */
  public Matrix wInverse() {
    return solution.inputWeight();
  }

  /** AT = A − A T W. */
  public Matrix closedLoop() {
    return solution.closedLoop().transpose();
  }

  /** AT with its powers. */
  @Internal
  public Powers powers() {
    return solution.powers().transpose();
  }

  /** ∇(z). Its poles are those of the plant. */
  public StateSpace nabla() {
    Matrix qRoot = model.q().sqrt();
    Matrix root = rootOfRt(qRoot);
    return new StateSpace(model.a(), kt(qRoot).times(root), qRoot, root);
  }

  /** ∇⁻¹(z) = RT^−½ (I − Q^½ (zI − AT)⁻¹ KT). */
  public StateSpace nablaInverse() {
    Matrix qRoot = model.q().sqrt();
    Matrix inverseRoot = rootOfRt(qRoot).inverse();
    return new StateSpace(closedLoop(), kt(qRoot), inverseRoot.times(qRoot).negate(), inverseRoot);
  }

  /** Q^−½ RT^½, a factor of W⁻¹ that Lemmas 6 to 8 share. */
  Matrix colouring() {
    Matrix qRoot = model.q().sqrt();
    return qRoot.solve(rootOfRt(qRoot));
  }

  private Matrix rootOfRt(Matrix qRoot) {
    return t().congruence(qRoot).plusIdentity().sqrt();
  }

  /** KT = A T W Q^−½. */
  private Matrix kt(Matrix qRoot) {
    return qRoot.solve(solution.gain()).transpose();
  }
}
