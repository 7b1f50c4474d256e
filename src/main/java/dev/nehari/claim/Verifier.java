package dev.nehari.claim;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Effort;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tries claims on a plant. A claim holds once its residual is below 10^−digits. One that is above
 * is tried at higher precisions, and fails only when its residual has stopped shrinking.
 */
@Internal
public final class Verifier {
  private final Plant plant;
  private final Effort effort;
  private final boolean asPrinted;
  private final long seed;
  private final Real tolerance;
  private final Map<Precision, Subject> subjects = new HashMap<>();
  private @Nullable Frequencies frequencies;

  /**
   * Checks the hypotheses, and reduces Bw to full column rank. The seed picks the random
   * frequencies.
   */
  public Verifier(Plant plant, int digits, boolean asPrinted, long seed) {
    effort = Effort.of(plant, digits);
    Hypotheses.require(plant);
    this.plant = Reduction.of(plant).plant();
    this.asPrinted = asPrinted;
    this.seed = seed;
    tolerance = Real.of(BigDecimal.ONE.scaleByPowerOfTen(-digits), new Precision(64));
  }

  /** Remarks on the plant. */
  public List<String> notes() {
    return plant.notes();
  }

  /**
   * The verdict on one claim.
   *
   * @throws UndecidedException at the limit of precision
   */
  public Outcome verify(Claim claim) {
    if (!claim.appliesTo(plant)) {
      return Outcome.of(claim, Outcome.Status.NOT_APPLICABLE, new Residuals());
    }
    Real earlier = null;
    String obstruction = "";
    for (Precision precision = effort.start();
        effort.allows(precision);
        precision = new Precision(2 * precision.bits())) {
      try {
        Residuals residuals = claim.evaluate(subject(precision));
        Real worst = residuals.worst();
        if (worst.compareTo(tolerance) <= 0) {
          return Outcome.of(claim, Outcome.Status.HOLDS, residuals);
        }
        if (earlier != null
            && worst.compareTo(earlier.scaled(-1)) > 0
            && precision.bits() >= 2 * effort.sceptical().bits()) {
          return Outcome.of(claim, Outcome.Status.FAILS, residuals);
        }
        earlier = worst;
        obstruction = "its residual still changes";
      } catch (UndecidedException e) {
        earlier = null;
        obstruction = String.valueOf(e.getMessage());
      }
    }
    throw new UndecidedException(
        claim.id()
            + " could not be decided within the limits of precision and memory: "
            + obstruction);
  }

  private Subject subject(Precision precision) {
    return subjects.computeIfAbsent(
        precision,
        unused -> {
          Model model = plant.at(precision);
          GeneralTheorem theorem = GeneralTheorem.of(model);
          if (frequencies == null) {
            frequencies =
                new Frequencies(
                    plant,
                    List.of(
                        model.a(),
                        theorem.lqr().closedLoop(),
                        theorem.cost().closedLoop(),
                        theorem.nehari().gains().fGamma()),
                    seed);
          }
          return new Subject(
              theorem,
              new Direct(model),
              frequencies.all(precision),
              frequencies.regular(precision),
              asPrinted,
              tolerance);
        });
  }
}
