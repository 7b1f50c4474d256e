package dev.nehari.claim;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The sides of the claims that come from the plant alone. Nothing here calls a lemma or an equation
 * solver, so a fault in those cannot cancel out.
 */
final class Direct {
  private final Model model;
  private final Matrix qRoot;
  private final Matrix qInverse;
  private final Matrix steering;
  private final Map<Complex, ComplexMatrix> multipliers = new HashMap<>();

  Direct(Model model) {
    this.model = model;
    qRoot = model.q().sqrt();
    qInverse = model.q().inverse();
    steering = model.r().solve(model.bu().transpose());
  }

  ComplexMatrix f(Complex z) {
    return ComplexMatrix.resolvent(z, model.a(), model.bu()).after(qRoot);
  }

  ComplexMatrix g(Complex z) {
    return ComplexMatrix.resolvent(z, model.a(), model.bw()).after(qRoot);
  }

  /** R + F*F. */
  ComplexMatrix inputSpectrum(Complex z) {
    return f(z).gram().plus(model.r());
  }

  /** I + F R⁻¹F*. */
  ComplexMatrix outputSpectrum(Complex z) {
    return f(z).adjoint()
        .gram(model.r().inverse())
        .plus(Matrix.identity(model.states(), model.precision()));
  }

  /**
   * The Lagrange multiplier of the least x*Qx + u*Ru under (zI − A)x = Bu u + Bw w. It exists on
   * the whole circle, since the plant is stabilisable.
   */
  private ComplexMatrix multiplier(Complex z) {
    return multipliers.computeIfAbsent(
        z,
        point -> {
          ComplexMatrix shift =
              ComplexMatrix.of(Matrix.identity(model.states(), model.precision()))
                  .times(point)
                  .plus(model.a().negate());
          return shift
              .adjoint()
              .gram(qInverse)
              .plus(model.bu().times(steering))
              .solve(ComplexMatrix.of(model.bw()));
        });
  }

  /** K₀. */
  ComplexMatrix clairvoyant(Complex z) {
    return multiplier(z).after(steering).negate();
  }

  /** T_K0*T_K0. */
  ComplexMatrix clairvoyantCost(Complex z) {
    return multiplier(z).after(model.bw().transpose()).hermitianPart();
  }

  /** T_K*T_K. */
  ComplexMatrix cost(Controller controller, Complex z) {
    return controller.response(model, z).gram(model.q().directSum(model.r()));
  }

  /** Whether some power A^(2^k) has a Frobenius norm below 1/2. */
  static boolean isStable(Matrix a) {
    Matrix power = a;
    for (int k = 0; k < a.precision().bits() / 2 && power.magnitude() < 1 << 20; k++) {
      if (power.frobeniusNorm().compareTo(Real.powerOfTwo(-1)) < 0) {
        return true;
      }
      power = withoutDust(power.times(power));
    }
    return false;
  }

  /** The squared Hankel norm of a stable system, from the series of its two Gramians. */
  static Real hankelNormSquared(StateSpace system) {
    return Collections.max(
        gramian(system.a(), system.b())
            .congruence(gramian(system.a().transpose(), system.c().transpose()).sqrt())
            .symmetricEigenvalues());
  }

  /** The total cost of a unit impulse in each channel of w. */
  Real energy(Controller controller) {
    StateSpace loop = controller.closedLoop(model);
    return gramian(loop.a(), loop.b())
        .congruence(loop.c().transpose())
        .plus(loop.d().times(loop.d().transpose()))
        .dot(model.q().directSum(model.r()));
  }

  private static Matrix gramian(Matrix a, Matrix b) {
    Matrix sum = b.times(b.transpose());
    Matrix power = a;
    for (int k = 0; !power.isZero(); k++) {
      if (k > a.precision().bits() || power.magnitude() > 1 << 20) {
        throw new UndecidedException("a Gramian's series does not converge");
      }
      sum = sum.plus(power.times(sum).times(power.transpose()));
      power = withoutDust(power.times(power));
    }
    return sum.symmetrised();
  }

  /** Drops what is far below any precision in use, so that repeated squares come to an end. */
  static Matrix withoutDust(Matrix power) {
    return power.map(
        entry -> entry.magnitude() < -4L * power.precision().bits() ? Real.ZERO : entry);
  }
}
