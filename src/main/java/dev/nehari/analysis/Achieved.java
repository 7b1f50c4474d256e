package dev.nehari.analysis;

import dev.nehari.analysis.Cells.Cell;
import dev.nehari.base.Internal;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What one controller achieves: its cell of a {@link Comparison}, without the other cells. */
@Internal
public final class Achieved {
  private Achieved() {}

  /**
   * The value to this many digits, or nothing if it is infinite.
   *
   * @throws dev.nehari.base.InvalidInputException if the controller does not stabilise the plant
   */
  public static Optional<BigDecimal> of(
      Plant plant, Contender.Given controller, Objective objective, int digits) {
    Lineup lineup =
        new Lineup(new Designer(plant.unweighted(), Causality.CAUSAL, digits), List.of(controller));
    Cell cell = new Cell(controller, Metric.of(objective));
    return new Cells(lineup, List.of(cell), stage -> {}).get(cell);
  }
}
