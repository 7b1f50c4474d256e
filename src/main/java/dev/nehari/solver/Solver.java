package dev.nehari.solver;

import dev.nehari.accuracy.Accuracy;
import dev.nehari.accuracy.Effort;
import dev.nehari.accuracy.Run;
import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.quantity.Quantity;
import dev.nehari.quantity.Route;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.Limit;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.NearlyFree;
import dev.nehari.system.Plant;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Solves an exact plant to a promised number of digits. */
@Internal
public final class Solver {
  private final Designer designer;
  private final Objective objective;
  private final Consumer<String> stages;

  private Solver(Designer designer, Objective objective, Consumer<String> stages) {
    this.designer = designer;
    this.objective = objective;
    this.stages = stages;
  }

  /** Checks the hypotheses, and finds the optimum. */
  public static Solution solve(Plant plant, Objective objective, Causality causality, int digits) {
    return solve(plant, objective, causality, digits, stage -> {});
  }

  /** The same, naming each stage as it starts. */
  public static Solution solve(
      Plant plant, Objective objective, Causality causality, int digits, Consumer<String> stages) {
    return solve(
        new Designer(objective == Objective.REGRET ? plant : plant.unweighted(), causality, digits),
        objective,
        stages);
  }

  /** The same for a designer that the caller goes on using, with what its searches have found. */
  public static Solution solve(Designer designer, Objective objective, Consumer<String> stages) {
    try {
      return new Solver(designer, objective, stages).solve();
    } catch (UndecidedException e) {
      throw NearlyFree.in(designer.plant())
          .map(cause -> new UndecidedException("no optimal regulator was found: " + cause))
          .orElse(e);
    }
  }

  private Solution solve() {
    if (designer.route(objective) == Route.WIDER) {
      stages.accept("examining the clairvoyant cost");
    }
    return switch (objective == Objective.RATIO ? designer.kind() : Kind.REGULAR) {
      case REGULAR -> tried(regular());
      case LIMIT -> tried(limit());
      case INFINITE -> infinite();
    };
  }

  private Solution regular() {
    return objective == Objective.HINF
        ? game()
        : settle(objective, 0, quantity -> true).solution(objective);
  }

  /** So near to the optimal level the game loses the bits of the level, and if causal twice. */
  private Solution game() {
    int lost = designer.effort().neededBits() * (designer.causality() == Causality.CAUSAL ? 2 : 1);
    Bracket bracket = designer.bracket();
    if (bracket.upper().signum() == 0) {
      return settle(Objective.H2, 0, quantity -> true)
          .solution(objective)
          .withBracket(bracket)
          .withNote("The H2 controller costs nothing, so it and its matrices are given.");
    }
    return settle(objective, lost, quantity -> true).solution(objective).withBracket(bracket);
  }

  /**
   * The matrices are those of a tiny ε, whose bits are lost twice over, and the value the limit.
   */
  private Solution limit() {
    Settled settled =
        settle(
            objective, 2 * designer.effort().neededBits(), quantity -> quantity != Quantity.VALUE);
    Solution printed = settled.limit(designer.limit());
    Limit limit =
        new Limit(
            designer.epsilon().toBigDecimal(1),
            LimitMargin.of(designer, settled.attempt().design(), printed));
    return printed.withLimit(limit).withNote(Remarks.limit(designer.regime(), limit));
  }

  /**
   * Only the regulator is left, which does not depend on ε. Where O(z) is 0, a proved regret above
   * 0 proves the ratio infinite.
   */
  private Solution infinite() {
    boolean proved = false;
    if (designer.regime().isAllCancelled()) {
      Solution regret =
          settle(Objective.REGRET, 0, Quantity.VALUE::equals).solution(Objective.REGRET);
      proved = regret.certified() && regret.value().signum() > 0;
    }
    return settle(Objective.H2, 0, Quantity::isReported)
        .infinite(proved)
        .withNote(Remarks.infinite(designer.regime(), designer.causality()));
  }

  private Solution tried(Solution solution) {
    stages.accept("trying the controller");
    return RoundingCheck.annotate(designer, solution);
  }

  private Settled settle(Objective designed, int lostBits, Predicate<Quantity> wanted) {
    Effort effort = designer.effort();
    AtomicReference<Attempt> last = new AtomicReference<>();
    Run<Quantity> run =
        Accuracy.settle(
            effort,
            (Proof.covers(designer.plant(), designed) ? effort.proving() : effort.start())
                .plus(lostBits),
            precision -> {
              stages.accept("solving at " + precision.digits() + " digits");
              Design design = designer.design(designed, precision);
              stages.accept("certifying");
              Attempt attempt = new Attempt(designer, designed, design, precision);
              last.set(attempt);
              return attempt.run(wanted);
            });
    return new Settled(designer, Objects.requireNonNull(last.get()), run);
  }
}
