package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.synthesis.Objective;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The five controllers that are compared. */
@Internal
public enum Contender {
  NONCAUSAL("Clairvoyant", null),
  H2("H2", Objective.H2),
  HINF("H∞", Objective.HINF),
  REGRET("Regret-optimal", Objective.REGRET),
  RATIO("Competitive-ratio", Objective.RATIO);

  private final String label;
  private final @Nullable Objective objective;

  Contender(String label, @Nullable Objective objective) {
    this.label = label;
    this.objective = objective;
  }

  /** The name in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name for a reader. */
  public String label() {
    return label;
  }

  Optional<Objective> objective() {
    return Optional.ofNullable(objective);
  }
}
