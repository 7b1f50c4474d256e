package dev.nehari.prove;

import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Rational;
import dev.nehari.solver.Designer;
import dev.nehari.solver.Solver;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import java.util.ArrayList;
import java.util.List;

/**
 * An exact discrete plant with an objective, and its optimum.
 *
 * @param plant the plant
 * @param comment how it came from the user's
 * @param notes remarks for the user
 * @param digits the digits of the bounds
 * @param kind whether the optimum is attained, a limit or infinite
 * @param designer what designed the solution, and still holds what its searches found
 * @param solution the optimum to two more digits or, if it is infinite, the one at {@link #epsilon}
 */
record Problem(
    Plant plant,
    String comment,
    List<String> notes,
    int digits,
    Kind kind,
    Designer designer,
    Solution solution) {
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
    Designer designer = new Designer(given.unweighted(), causality, finer);
    Solution wanted = Solver.solve(designer, objective, stage -> {});
    Kind kind = wanted.kind();
    if (kind == Kind.LIMIT
        && Solver.solve(given, Objective.H2, causality, 1).value().signum() == 0) {
      throw new InvalidInputException(
          "no cost can be seen for any disturbance under the best controller, so it meets every"
              + " ratio and there is no lower bound to prove: use --objective regret");
    }
    if (wanted.isInfinite()) {
      designer = new Designer(designer.plant().withEpsilon(tiny(digits)), causality, finer);
      wanted = Solver.solve(designer, objective, stage -> {});
    }
    for (int i = 0; i < TRIES; i++) {
      Discrete discrete = Discrete.of(given, (digits + 10) << i);
      Solution solution = wanted;
      if (given.sampling().isPresent()) {
        designer =
            new Designer(discrete.plant().withEpsilon(wanted.plant().epsilon()), causality, finer);
        solution = Solver.solve(designer, objective, stage -> {});
      }
      if (!solution.isInfinite()
          && solution
                  .value()
                  .subtract(wanted.value())
                  .abs()
                  .compareTo(wanted.value().movePointLeft(digits))
              <= 0) {
        return new Problem(
            discrete.plant(),
            discrete.comment(),
            notes(given, kind, digits),
            digits,
            kind,
            designer,
            solution);
      }
    }
    throw new UndecidedException(
        "rounding the sampled plant changes its optimum, at each number of digits tried");
  }

  private static List<String> notes(Plant given, Kind kind, int digits) {
    List<String> notes = new ArrayList<>(given.unweighted().notes());
    if (kind == Kind.LIMIT) {
      notes.add(
          "The ratio is a limit, which no rounded controller meets. The lower bound is the ratio's,"
              + " and the upper bound is at ε = "
              + tiny(digits)
              + ".");
    } else if (kind == Kind.INFINITE) {
      notes.add(
          "The ratio is infinite. The bounds are those at ε = "
              + tiny(digits)
              + ", and the lower one holds for the ratio too: more digits raise it.");
    }
    return notes;
  }

  private static Rational tiny(int digits) {
    return new Grid(digits).unit();
  }

  Objective objective() {
    return solution.objective();
  }

  Causality causality() {
    return solution.causality();
  }

  /** The ε at which a rounded controller meets the upper bound. */
  Rational epsilon() {
    return kind == Kind.REGULAR ? askedEpsilon() : tiny(digits);
  }

  /** The user's ε, which only the ratio has. */
  Rational askedEpsilon() {
    return objective() == Objective.RATIO ? plant.epsilon() : Rational.ZERO;
  }

  /** The designer at {@link #epsilon}. Only a limit was solved at another. */
  Designer designerAtEpsilon() {
    return kind == Kind.LIMIT
        ? new Designer(plant.withEpsilon(epsilon()), causality(), designer.effort().digits())
        : designer;
  }

  Interval optimum() {
    return Interval.around(solution.value(), digits);
  }
}
