package dev.nehari.crosscheck;

import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Accuracy;
import dev.nehari.solver.Effort;
import dev.nehari.solver.Run;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The right values for a plant, and how far rounding errors in the plant move them: each entry is
 * multiplied by 1 ± u, for the unit roundoff u of the other side, in a few seeded ways.
 */
final class Reference {
  private static final int TRIALS = 4;

  private final Standard standard;
  private final Reduction reduction;
  private final Run run;
  private final Model model;
  private final List<Model> perturbed = new ArrayList<>();

  /**
   * For each quantity, the largest change that a perturbation made. Absent if one made it
   * undefined.
   */
  private final Map<String, Real> changes = new HashMap<>();

  private final Map<String, Matrix> terms = new HashMap<>();

  /** Checks only the hypotheses that are needed, and computes only what is. */
  Reference(Plant plant, Standard standard, boolean regulatorOnly) {
    this.standard = standard;
    Effort effort = Effort.of(plant, standard.referenceDigits());
    if (regulatorOnly) {
      Hypotheses.requireForRegulator(plant);
    } else {
      Hypotheses.require(plant);
    }
    reduction =
        Reduction.of(regulatorOnly ? plant.withBw(ExactMatrix.identity(plant.states())) : plant);
    run =
        Accuracy.settle(
            effort, precision -> compute(reduction.plant().at(precision), regulatorOnly));
    model = reduction.plant().at(run.get("P").precision());
    run.values().keySet().forEach(name -> changes.put(name, Real.ZERO));
    Random random = new Random(1);
    for (int trial = 0; trial < TRIALS; trial++) {
      Model other =
          new Model(
              perturb(model.a(), random),
              perturb(model.bu(), random),
              perturb(model.bw(), random),
              perturb(model.q(), random).symmetrised(),
              perturb(model.r(), random).symmetrised());
      perturbed.add(other);
      try {
        Run moved = compute(other, regulatorOnly);
        changes.replaceAll(
            (name, change) -> change.max(moved.get(name).minus(run.get(name)).maxAbs()));
      } catch (UndecidedException noLongerSolvable) {
        changes.clear();
      }
    }
    sizeTerms(regulatorOnly);
  }

  private static Run compute(Model model, boolean regulatorOnly) {
    if (regulatorOnly) {
      Regulator lqr = Regulator.of(model);
      return new Run(
          Map.of("P", lqr.p(), "Klqr", lqr.gain(), "AK", lqr.closedLoop(), "Z1", lqr.z1()),
          Map.of(),
          false,
          List.of());
    }
    GeneralTheorem theorem = GeneralTheorem.of(model);
    Map<String, Matrix> values = theorem.values();
    values.put("ratio", Run.scalar(theorem.optimum().value(), model.precision()));
    return new Run(
        values,
        model.isSquare() ? Map.of("M", Real.ZERO, "AM", Real.ZERO) : Map.of(),
        theorem.nehari().gains().usedThreshold(),
        List.of());
  }

  Matrix perturb(Matrix matrix, Random random) {
    Precision precision = matrix.precision();
    return matrix.map(
        entry ->
            entry.plus(
                entry
                    .times(
                        Real.of((random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble() / 2)),
                        precision)
                    .scaled(-standard.bits()),
                precision));
  }

  /** For the quantities that are differences, the sum of the sizes of their terms. */
  private void sizeTerms(boolean regulatorOnly) {
    Matrix steering =
        model.r().plus(run.get("P").congruence(model.bu())).solve(model.bu().transpose());
    Matrix gain = size(steering, run.get("P"), model.a());
    Matrix loop = size(model.a()).plus(size(model.bu(), gain));
    terms.putAll(Map.of("Klqr", gain, "AK", loop, "Fgamma", loop));
    if (!regulatorOnly) {
      Matrix w = model.q().inverse().plus(run.get("T")).inverse();
      Matrix at = size(model.a()).plus(size(model.a(), run.get("T"), w));
      Matrix both = w.plus(run.get("M"));
      Matrix km = size(run.get("RM").solve(model.bw().transpose().times(both)), run.get("AT"));
      terms.putAll(
          Map.of(
              "AT",
              at,
              "M",
              size(run.get("AT").transpose(), both, run.get("AT")),
              "KM",
              km,
              "AM",
              size(run.get("AT")).plus(size(model.bw(), km)),
              "U",
              size(run.get("P"), model.bw(), km)));
    }
  }

  private static Matrix size(Matrix... factors) {
    return Arrays.stream(factors)
        .map(factor -> factor.map(Real::abs))
        .reduce(Matrix::times)
        .orElseThrow();
  }

  Model model() {
    return model;
  }

  Reduction reduction() {
    return reduction;
  }

  List<Model> perturbed() {
    return perturbed;
  }

  Matrix value(Quantity quantity) {
    return run.get(quantity.id());
  }

  /** Whether Kgamma and Fgamma could as well be others. */
  boolean gainIsNotUnique() {
    return run.usedThreshold();
  }

  private Real termSize(Quantity quantity) {
    return terms.getOrDefault(quantity.id(), value(quantity)).maxAbs();
  }

  /** The largest entry or, for a matrix that vanishes, the largest of its terms. */
  private Real scale(Quantity quantity) {
    return Stream.of(value(quantity).maxAbs(), termSize(quantity), Real.ONE)
        .filter(size -> !size.isZero())
        .findFirst()
        .orElseThrow();
  }

  /** The digits that two values of the quantity share. */
  double commonDigits(Quantity quantity, Matrix found, Matrix expected) {
    return digits(
        found.minus(expected).maxAbs(),
        expected
            .maxAbs()
            .max(
                expected.equals(value(quantity)) || expected.isZero()
                    ? scale(quantity)
                    : Real.ZERO));
  }

  double digits(Real error, Real scale) {
    return Math.min(standard.referenceDigits(), Math.max(0, scale.log10() - error.log10()));
  }

  double attainable(Quantity quantity) {
    return attainable(quantity, scale(quantity));
  }

  private double attainable(Quantity quantity, Real scale) {
    Real change = changes.get(quantity.id());
    return change == null
        ? 0
        : digits(change.max(termSize(quantity).max(scale).scaled(-standard.bits())), scale);
  }

  /**
   * The fewest attainable digits among what the quantity is computed from, each beside its own
   * terms.
   */
  double inherited(Quantity quantity) {
    return quantity.sources().stream()
        .mapToDouble(source -> attainable(source, scale(source).max(termSize(source))))
        .min()
        .orElse(standard.digits());
  }
}
