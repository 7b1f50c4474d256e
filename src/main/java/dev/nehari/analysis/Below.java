package dev.nehari.analysis;

import dev.nehari.matrix.Decimals;
import dev.nehari.solver.Run;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The bounds on what a run writes as 0 because it could not be told from 0. */
final class Below {
  private Below() {}

  /** A power of ten above all of them, if there are any. */
  static Optional<BigDecimal> bound(Run<?> run) {
    return run.below().values().stream()
        .max(Comparator.naturalOrder())
        .map(most -> BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(most.log10()) + 1));
  }

  static String inCurves(BigDecimal bound) {
    return "Some values of the curves are written as 0, and known only to be below "
        + Decimals.format(bound)
        + ".";
  }

  static List<String> notes(Run<?> run) {
    return bound(run).stream()
        .map(
            bound ->
                "Written as 0, and known only to be below "
                    + Decimals.format(bound)
                    + ": "
                    + run.below().keySet().stream()
                        .map(Object::toString)
                        .sorted()
                        .collect(Collectors.joining(", "))
                    + ".")
        .toList();
  }
}
