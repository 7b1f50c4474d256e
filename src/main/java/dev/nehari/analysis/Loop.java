package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.equation.Riccati;
import dev.nehari.lemma.CostFactor;
import dev.nehari.lemma.DualFactor;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.matrix.Spectrum;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.StateSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A plant under a stabilising controller, beside the clairvoyant one, with the responses seen so
 * far.
 */
@Internal
public final class Loop {
  private final DualFactor dual;
  private final Controller controller;
  private final StateSpace closed;
  private final Map<Real, Response> responses = new HashMap<>();

  /** The controller must stabilise the plant of the factor. */
  public Loop(DualFactor dual, Controller controller) {
    this.dual = dual;
    this.controller = controller;
    closed = controller.closedLoop(dual.model());
  }

  Precision precision() {
    return dual.model().precision();
  }

  /**
   * The response at a place from 0 (the frequency 0) to 2 (π). The place is tan(ω/2) up to 1, and 2
   * − cot(ω/2) after it, so that each point is on the circle without any trigonometry.
   */
  Response at(Real place) {
    return responses.computeIfAbsent(
        place, unused -> Response.of(dual, controller, point(place, precision())));
  }

  static Complex point(Real place, Precision precision) {
    return place.compareTo(Real.ONE) <= 0
        ? Complex.ofTangent(place, precision)
        : Complex.ofTangent(Real.of(2).minus(place, precision), precision).conjugate().negate();
  }

  /** The poles of the loop and of the clairvoyant cost, and the zeros of that cost. */
  List<Complex> singularities(boolean withZeros) {
    Model model = dual.model();
    List<Matrix> parts =
        new ArrayList<>(
            List.of(
                model.a().minus(model.bu().times(controller.kx())),
                controller.feedforward().a(),
                dual.closedLoop()));
    if (withZeros) {
      parts.add(CostFactor.of(dual).closedLoop());
    }
    Precision enough = new Precision(Math.max(96, precision().bits() / 2));
    return parts.stream().flatMap(part -> Spectrum.of(part.at(enough)).stream()).toList();
  }

  /**
   * Whether the metric is below the level on the whole circle. By the lemma of Kalman, Yakubovich
   * and Popov, it is if and only if one Riccati equation has a stabilising solution with a definite
   * input weight.
   */
  boolean staysBelow(Metric metric, Real level) {
    Model model = dual.model();
    Matrix weight = model.q().directSum(model.r()).negate();
    StateSpace system = closed;
    if (metric != Metric.OPERATOR) {
      StateSpace free =
          new StateSpace(dual.closedLoop(), model.bw(), dual.closedLoop(), model.bw());
      system =
          new StateSpace(
              closed.a().directSum(free.a()),
              closed.b().above(free.b()),
              closed.c().directSum(free.c()),
              closed.d().above(free.d()));
      weight = weight.directSum(dual.w().times(metric.multiple(level)));
    }
    Matrix direct =
        weight
            .congruence(system.d())
            .plus(Matrix.identity(system.d().columns(), precision()).times(metric.constant(level)));
    return Riccati.solveIndefinite(
            system.a(),
            system.b(),
            weight.congruence(system.c()),
            direct,
            system.c().transpose().times(weight).times(system.d()))
        .filter(solution -> solution.inputWeight().isDefinite())
        .isPresent();
  }
}
