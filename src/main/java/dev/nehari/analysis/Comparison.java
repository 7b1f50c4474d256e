package dev.nehari.analysis;

import dev.nehari.analysis.Cells.Cell;
import dev.nehari.base.Internal;
import dev.nehari.matrix.Precision;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The controllers of a lineup by four metrics, each cell to the digits promised. */
@Internal
public final class Comparison {
  private final Lineup lineup;
  private final Cells cells;

  /** Designs and measures the controllers, and names each stage as it starts. */
  public Comparison(Lineup lineup, Consumer<String> stages) {
    this.lineup = lineup;
    cells =
        new Cells(
            lineup,
            // Neighbours in this order seldom wait for the same design.
            Arrays.stream(Metric.values())
                .flatMap(
                    metric ->
                        lineup.contenders().stream().map(contender -> new Cell(contender, metric)))
                .toList(),
            stages);
  }

  public Lineup lineup() {
    return lineup;
  }

  /** What a reader of the table should know. */
  public List<String> notes() {
    return lineup.notes();
  }

  Precision precision() {
    return cells.precision();
  }

  /** One cell, or nothing if it is infinite. */
  public Optional<BigDecimal> get(Contender contender, Metric metric) {
    return cells.get(new Cell(contender, metric));
  }

  /**
   * The controllers, the clairvoyant one aside, that are least in a column at the digits shown. A
   * column with no finite value has none.
   */
  public List<Contender> best(Metric metric) {
    List<Contender> real = lineup.contenders().stream().skip(1).toList();
    Optional<BigDecimal> least =
        real.stream()
            .flatMap(contender -> get(contender, metric).stream())
            .min(Comparator.naturalOrder());
    return real.stream()
        .filter(contender -> least.isPresent() && get(contender, metric).equals(least))
        .toList();
  }
}
