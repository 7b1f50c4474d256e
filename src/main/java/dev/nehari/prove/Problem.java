package dev.nehari.prove;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Designer;
import dev.nehari.solver.Solver;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/**
 * An exact discrete plant with an objective, and its optimum.
 *
 * @param plant the plant
 * @param comment how it came from the user's
 * @param notes remarks on how the user's was read
 * @param digits the digits of the bounds
 * @param solution the optimum to two more digits
 */
record Problem(Plant plant, String comment, List<String> notes, int digits, Solution solution) {
  private static final int TRIES = 5;

  static Problem of(Plant given, Objective objective, Causality causality, int digits) {
    Limits.requireDigits(digits);
    if (objective == Objective.H2) {
      throw new InvalidInputException(
          "a certificate bounds a worst case, so its objective is ratio, regret or hinf, and not"
              + " h2");
    }
    if (objective == Objective.REGRET && !given.weights().isEmpty()) {
      throw new InvalidInputException(
          "a certificate cannot state weighted regret: remove the weights to prove the plain one");
    }
    int finer = Math.min(Limits.DIGITS, digits + 2);
    Solution wanted = Solver.solve(given, objective, causality, finer);
    List<String> notes = given.unweighted().notes();
    for (int i = 0; i < TRIES; i++) {
      Discrete discrete = Discrete.of(given, (digits + 10) << i);
      Solution solution =
          given.sampling().isEmpty()
              ? wanted
              : Solver.solve(discrete.plant(), objective, causality, finer);
      BigDecimal drift = solution.value().subtract(wanted.value()).abs();
      if (drift.compareTo(wanted.value().movePointLeft(digits)) <= 0) {
        return new Problem(discrete.plant(), discrete.comment(), notes, digits, solution);
      }
    }
    throw new UndecidedException(
        "rounding the sampled plant changes its optimum, at each number of digits tried");
  }

  Objective objective() {
    return solution.objective();
  }

  Causality causality() {
    return solution.causality();
  }

  Interval optimum() {
    return Interval.around(solution.value(), digits);
  }

  /** The witnesses that no controller meets this pair. */
  AdversarySearch.Found adversary(int guard, Rational rho, Rational gamma) {
    Rational weight = Rational.ONE;
    int near = 0;
    if (objective() == Objective.HINF) {
      // The first attempt has the level at hand. A sinusoid needs one with twice the digits.
      near = guard == Attempts.first(plant) ? digits : 2 * digits + guard / 2;
      weight =
          Rational.of(
              guard == Attempts.first(plant)
                  ? solution.bracket().orElseThrow().upper()
                  : new Designer(plant, causality(), near).bracket().upper());
    } else if (objective() == Objective.RATIO) {
      weight = plant.epsilon();
    }
    Precision precision = Precision.ofDigits(2 * optimum().places() + 2 * near + 6 * guard);
    Columns columns =
        weight.signum() == 0 ? Columns.independent(plant.bw()) : Columns.all(plant.bw());
    Regulator lqr = Regulator.of(columns.model(plant, precision));
    Real alpha =
        Real.of(objective() == Objective.RATIO ? 1 : objective() == Objective.HINF ? -1 : 0);
    Real factor = rho.round(precision);
    Real level = gamma.round(precision);
    return WorstCase.candidates(lqr, alpha, weight.round(precision), causality()).stream()
        .map(source -> new AdversarySearch(lqr, source, causality()))
        .filter(search -> search.excess(factor, level).signum() > 0)
        .max(Comparator.comparing(search -> search.excess(factor, level)))
        .orElseThrow(
            () -> new UndecidedException("no disturbance that was tried reaches the bound"))
        .witnesses(factor, level, columns.selection().at(precision), guard);
  }
}
