package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.equation.Lyapunov;
import dev.nehari.equation.Riccati;
import dev.nehari.lemma.Clairvoyant;
import dev.nehari.lemma.CostFactor;
import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.matrix.Spectrum;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plant under a stabilising controller, or under the clairvoyant one, with the responses seen so
 * far.
 */
@Internal
public final class Loop {
  private final DualFactor dual;
  private final @Nullable Controller controller;

  /** A stable system whose output, under the weight, costs what the loop does at each frequency. */
  private final StateSpace system;

  private final Matrix weight;
  private final Map<Real, Response> responses = new HashMap<>();
  private final Map<Boolean, List<Complex>> singularities = new HashMap<>();

  private Loop(DualFactor dual, @Nullable Controller controller, StateSpace system, Matrix weight) {
    this.dual = dual;
    this.controller = controller;
    this.system = system;
    this.weight = weight;
  }

  /** The controller must stabilise the plant of the factor. */
  public static Loop of(DualFactor dual, Controller controller) {
    Model model = dual.model();
    return new Loop(dual, controller, controller.closedLoop(model), model.q().directSum(model.r()));
  }

  static Loop clairvoyant(DualFactor dual) {
    return new Loop(
        dual,
        null,
        new StateSpace(dual.closedLoop(), dual.model().bw(), dual.closedLoop(), dual.model().bw()),
        dual.w());
  }

  Precision precision() {
    return dual.model().precision();
  }

  /** The precision that is enough to steer a search. */
  Precision coarse() {
    return new Precision(Math.max(96, precision().bits() / 2));
  }

  Response at(Complex z) {
    if (controller != null) {
      return Response.of(dual, controller, z);
    }
    ComplexMatrix cost = Clairvoyant.cost(dual, z);
    return new Response(cost, cost);
  }

  /** The response at a place of the {@link Circle}. */
  Response at(Real place) {
    return responses.computeIfAbsent(place, unused -> at(Circle.point(place, precision())));
  }

  /** The squared Frobenius norm, from a Lyapunov equation. */
  Real frobenius() {
    Matrix energy = Lyapunov.solve(system.a().transpose(), weight.congruence(system.c()));
    return energy.congruence(system.b()).plus(weight.congruence(system.d())).trace();
  }

  /**
   * The poles of the loop and of the clairvoyant cost and, if asked for, the zeros of that cost.
   */
  List<Complex> singularities(boolean withZeros) {
    return singularities.computeIfAbsent(
        withZeros,
        unused -> {
          Matrix all = system.a().directSum(dual.closedLoop());
          return Spectrum.of(
              (withZeros ? all.directSum(CostFactor.of(dual).closedLoop()) : all).at(coarse()));
        });
  }

  /**
   * Whether a metric with a peak is below the level on the whole circle. By the lemma of Kalman,
   * Yakubovich and Popov, it is if and only if one Riccati equation has a stabilising solution with
   * a definite input weight.
   */
  boolean staysBelow(Metric metric, Real level) {
    StateSpace both = system;
    Matrix sign = weight.negate();
    if (metric != Metric.OPERATOR2) {
      StateSpace free = clairvoyant(dual).system;
      Matrix rest =
          Matrix.zeros(free.order(), Math.max(0, system.order() - free.order()), precision());
      // The competitive-ratio controller has the clairvoyant cost's states among its own.
      boolean shared =
          system.order() >= free.order()
              && system.a().block(0, 0, free.order(), system.order()).equals(free.a().beside(rest))
              && system.b().block(0, 0, free.order(), system.b().columns()).equals(free.b());
      both =
          shared
              ? new StateSpace(
                  system.a(),
                  system.b(),
                  system.c().above(free.c().beside(rest)),
                  system.d().above(free.d()))
              : new StateSpace(
                  system.a().directSum(free.a()),
                  system.b().above(free.b()),
                  system.c().directSum(free.c()),
                  system.d().above(free.d()));
      sign = sign.directSum(dual.w().times(metric == Metric.RATIO ? level : Real.ONE));
    }
    Matrix direct =
        sign.congruence(both.d())
            .plus(
                Matrix.identity(both.d().columns(), precision())
                    .times(metric == Metric.RATIO ? Real.ZERO : level));
    return Riccati.solveIndefinite(
            both.a(),
            both.b(),
            sign.congruence(both.c()),
            direct,
            both.c().transpose().times(sign).times(both.d()))
        .filter(solution -> solution.inputWeight().isDefinite())
        .isPresent();
  }
}
