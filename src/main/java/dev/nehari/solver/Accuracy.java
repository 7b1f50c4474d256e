package dev.nehari.solver;

import dev.nehari.ball.Bounds;
import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Raises the working precision until each promised digit is proved by an error bound or, for a
 * quantity that has none, until two runs agree on it.
 */
@Internal
public final class Accuracy {
  /** With fewer common bits than this, two runs say nothing of how much precision is missing. */
  private static final int NOISE = 12;

  private final Effort effort;
  private final Run run;
  private final int bits;

  /** The quantities that cannot be told from zero, each with a bound. */
  private final Map<String, Real> vanishing = new HashMap<>();

  /** The precision that is asked for next, or 0 if this run will do. */
  private long wanted;

  private String obstruction = "";

  private Accuracy(Effort effort, Run run, Precision precision) {
    this.effort = effort;
    this.run = run;
    bits = precision.bits();
  }

  /**
   * The first run that will do, with the quantities that cannot be told from zero set to zero and
   * bounded in {@link Run#below}.
   *
   * @throws UndecidedException at the limit of precision
   */
  public static Run settle(Effort effort, Function<Precision, Run> computation) {
    return settle(effort, effort.start(), computation);
  }

  static Run settle(Effort effort, Precision first, Function<Precision, Run> computation) {
    Run earlier = null;
    Precision lower = first;
    Precision precision = first;
    String obstruction = "";
    while (effort.allows(precision)) {
      long wanted = 2L * precision.bits();
      try {
        Accuracy accuracy = new Accuracy(effort, computation.apply(precision), precision);
        accuracy.judge(earlier, lower.bits());
        if (accuracy.wanted == 0) {
          return accuracy.withZeros();
        }
        wanted = accuracy.wanted;
        obstruction = accuracy.obstruction;
        earlier = accuracy.run;
      } catch (UndecidedException e) {
        obstruction = String.valueOf(e.getMessage());
        earlier = null;
      }
      lower = precision;
      precision =
          new Precision(
              (int) Math.min(Integer.MAX_VALUE, Math.max(lower.bits() + Effort.STEP, wanted)));
    }
    throw new UndecidedException(
        effort.digits()
            + " digits could not be settled within the limits of precision and memory, at up to "
            + lower.digits()
            + " working digits"
            + (obstruction.isEmpty() ? "" : ": " + obstruction));
  }

  private void judge(@Nullable Run earlier, int lower) {
    for (String name : run.values().keySet()) {
      if (run.isProved(name, effort)) {
        continue;
      }
      if ((run.usedThreshold() || (earlier != null && earlier.usedThreshold()))
          && lower < effort.sceptical().bits()) {
        want(nextLook(), "a quantity cannot be told from zero");
      } else if (run.usedThreshold() && bits < effort.deep().bits()) {
        want(nextLook(), "a quantity cannot be told from zero");
      }
      if (earlier != null) {
        compare(name, earlier.values().get(name), lower);
      } else if (run.errors().containsKey(name) && run.get(name).magnitude() >= -bits / 2) {
        wantProof(name);
      } else {
        want(bits, name + " needs a second run");
      }
    }
  }

  private void compare(String name, @Nullable Matrix before, int lower) {
    Matrix value = run.get(name);
    if (before == null || !before.shape().equals(value.shape())) {
      want(2L * bits, name + " changes its shape");
      return;
    }
    Real error = run.errors().get(name);
    long common = value.isZero() ? 0 : value.magnitude() - value.minus(before).magnitude() - 1;
    boolean tiny = value.magnitude() < -bits / 2;
    if (common < NOISE && tiny && before.magnitude() < -lower / 2) {
      vanish(name, lower);
    } else if (error != null && (common >= NOISE || run.provedBits(name) >= NOISE)) {
      if (tiny
          && !effort.allows(new Precision((int) Math.min(Integer.MAX_VALUE, proofBits(name))))) {
        vanish(name, lower);
      } else {
        wantProof(name);
      }
    } else if (common < NOISE) {
      want(2L * bits, name + " keeps changing");
    } else if (common < effort.neededBits()) {
      want(lower + effort.neededBits() - common, name + " keeps changing");
    }
  }

  private void vanish(String name, int lower) {
    Real error = run.errors().get(name);
    vanishing.put(
        name,
        error == null ? Real.powerOfTwo(-bits / 2) : Bounds.sum(error, run.get(name).maxAbs()));
    if (lower < effort.sceptical().bits() || bits < effort.deep().bits()) {
      want(nextLook(), name + " cannot be told from zero");
    } else if (error != null && error.magnitude() >= -lower / 2) {
      want(2L * bits, name + " cannot be told from zero");
    }
  }

  /** A zero is looked at twice, at the sceptical precision and then at the deep one. */
  private int nextLook() {
    return (bits < effort.sceptical().bits() ? effort.sceptical() : effort.deep()).bits();
  }

  private void wantProof(String name) {
    want(proofBits(name), "the bound on " + name + " is too wide");
  }

  /** A bound halves with each further bit. */
  private long proofBits(String name) {
    return bits + effort.neededBits() - run.provedBits(name) + Effort.STEP / 4;
  }

  private void want(long precision, String reason) {
    if (precision > wanted) {
      wanted = precision;
      obstruction = reason;
    }
  }

  private Run withZeros() {
    Map<String, Matrix> values = new LinkedHashMap<>(run.values());
    Map<String, Real> errors = new HashMap<>(run.errors());
    vanishing.forEach(
        (name, bound) -> {
          values.put(name, run.get(name).map(entry -> Real.ZERO));
          errors.replace(name, bound);
        });
    return new Run(values, errors, run.usedThreshold(), run.notes(), vanishing);
  }
}
