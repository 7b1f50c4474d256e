package dev.nehari.prove;

import dev.nehari.solver.Designer;
import dev.nehari.solver.Solver;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import java.math.BigDecimal;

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

  boolean isZero() {
    return solution.value().signum() == 0;
  }

  /**
   * Whether another optimum has this one's first digits, or for 0 one more decimal, and is attained
   * if this one is.
   */
  boolean isKeptBy(Solved other, int digits) {
    Solution found = other.solution;
    BigDecimal size = isZero() ? BigDecimal.ONE.movePointLeft(1) : solution.value();
    return (found.kind() == Kind.REGULAR || found.kind() == solution.kind())
        && found.value().subtract(solution.value()).abs().compareTo(size.movePointLeft(digits))
            <= 0;
  }
}
