package dev.nehari.solver;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.H2Control;
import dev.nehari.synthesis.HinfControl;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Brackets the least H∞ level by bisection, at a precision that grows as the bracket shrinks. */
@Internal
public final class HinfSearch {
  private static final Precision EXACT = new Precision(1 << 20);

  private final Function<Precision, Model> plant;
  private final Causality causality;
  private final int guard;
  private final Map<Precision, Model> models = new HashMap<>();

  HinfSearch(Function<Precision, Model> plant, Causality causality, int guard) {
    this.plant = plant;
    this.causality = causality;
    this.guard = guard;
  }

  /**
   * A bracket two digits finer than asked for, whose ends are confirmed at twice the guard. The
   * upper one is attainable.
   */
  static Bracket of(Plant plant, Causality causality, int digits) {
    Effort effort = Effort.of(plant, digits);
    for (int guard = Math.max(plant.height(), Effort.STEP / 2) + Effort.STEP;
        effort.allows(new Precision(guard));
        guard *= 2) {
      Optional<Bracket> found =
          search(plant::at, causality, digits, guard)
              .filter(new HinfSearch(plant::at, causality, 2 * guard)::confirms);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new UndecidedException(
        "the least H-infinity level could not be bracketed within the limits of precision and"
            + " memory");
  }

  /** One search, which is right if this many guard bits are enough for the plant. */
  public static Optional<Bracket> search(
      Function<Precision, Model> plant, Causality causality, int digits, int guard) {
    try {
      return new HinfSearch(plant, causality, guard).bisect(digits + 3);
    } catch (UndecidedException tooFewBits) {
      return Optional.empty();
    }
  }

  private Optional<Bracket> bisect(int digits) {
    // The H2 cost is a mean over the circle, so the optimum is at least that cost over the number
    // of disturbances.
    Model coarse = model(0);
    Real low =
        Real.powerOfTwo(H2Control.of(Regulator.of(coarse), causality).value().magnitude() - 11);
    Real high = low.scaled(12);
    for (int tries = 0; !isAttainable(high, 0); tries++) {
      if (tries > guard / 2) {
        return Optional.empty();
      }
      low = high;
      high = high.scaled(4);
    }
    for (long bits = 0;
        bits < Precision.ofDigits(digits).bits();
        bits = high.magnitude() - high.minus(low, EXACT).magnitude() - 1) {
      Real middle =
          high.magnitude() > low.magnitude() + 1
              ? Real.powerOfTwo((high.magnitude() + low.magnitude()) / 2 - 1)
              : low.plus(high, EXACT).scaled(-1);
      if (isAttainable(middle, (int) Math.max(0, bits))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // An end may be the optimum itself, where no test can decide, so both move out by a unit or
    // two.
    BigDecimal upper = Decimals.round(high, digits);
    BigDecimal margin = upper.ulp().multiply(BigDecimal.valueOf(2));
    return Optional.of(
        new Bracket(Decimals.roundAt(low, -upper.scale()).subtract(margin), upper.add(margin)));
  }

  boolean confirms(Bracket bracket) {
    int bits = Precision.ofDigits(bracket.upper().precision()).bits();
    Precision precision = model(bits).precision();
    return isAttainable(Real.of(bracket.upper(), precision), bits)
        && !isAttainable(Real.of(bracket.lower(), precision), bits);
  }

  private boolean isAttainable(Real level, int bits) {
    return HinfControl.at(model(bits), level, causality).isPresent();
  }

  /** A level within 2^−bits of the optimum makes the equation that near to singular. */
  private Model model(int bits) {
    return models.computeIfAbsent(new Precision(guard + (3 * bits / 2 + 31) / 32 * 32), plant);
  }
}
