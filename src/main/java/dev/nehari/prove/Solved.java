package dev.nehari.prove;

import dev.nehari.solver.Designer;
import dev.nehari.solver.Solver;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;

/**
 * An optimum, with the means to design its controller at any precision.
 *
 * @param solution the optimum
 * @param designer what found it, and still holds the results of its searches
 */
record Solved(Solution solution, Designer designer) {
  static Solved of(Plant plant, Objective objective, Causality causality, int digits) {
    Designer designer = new Designer(plant, causality, digits);
    return new Solved(Solver.solve(designer, objective, stage -> {}), designer);
  }

  /** The same task for another plant. */
  Solved again(Plant plant) {
    return of(plant, solution.objective(), solution.causality(), solution.digits());
  }

  /** Whether another optimum has this one's first digits, and is attained if this one is. */
  boolean isKeptBy(Solved other, int digits) {
    Solution found = other.solution;
    return (found.kind() == Kind.REGULAR || found.kind() == solution.kind())
        && found
                .value()
                .subtract(solution.value())
                .abs()
                .compareTo(solution.value().movePointLeft(digits))
            <= 0;
  }
}
