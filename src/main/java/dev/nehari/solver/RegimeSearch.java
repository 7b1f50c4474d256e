package dev.nehari.solver;

import dev.nehari.accuracy.Effort;
import dev.nehari.ball.Bounds;
import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Lyapunov;
import dev.nehari.exact.RowSpace;
import dev.nehari.lemma.ClairvoyantCost;
import dev.nehari.lemma.Regulator;
import dev.nehari.lemma.SpectralFactor;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.quantity.Route;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.Kind;
import dev.nehari.synthesis.WiderTheorem;
import dev.nehari.system.Cost;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds whether a ratio is regular, a limit or infinite, by solving at smaller and smaller ε.
 *
 * <p>The mean of tr (O(z) + εI)⁻¹ over the circle stays bounded just when the ratio is regular.
 * Otherwise λ either settles, or grows as 1/ε. No answer is taken from an ε above {@link
 * Effort#depth}, so that a cost which is merely tiny is not taken for zero.
 */
final class RegimeSearch {
  /** The bits to which a mean, or λε, must stand still. */
  private static final int STILL = 24;

  /** The limit may come as slowly as this root of ε. */
  private static final int SLOWEST = 32;

  private static final int MOST_LOSS = 16;

  private final Function<Precision, Model> plant;
  private final Causality causality;
  private final Effort effort;

  /** How many times over a solution loses the bits of 1/ε, as far as has been seen. */
  private int loss = 2;

  /**
   * The solution at one ε.
   *
   * @param depth the bits by which ε lies below the scale
   * @param epsilon ε
   * @param value 1 + λ
   * @param inverse the mean of tr (O(z) + εI)⁻¹
   */
  private record Probe(long depth, Real epsilon, Real value, Real inverse) {
    Real growth() {
      return Bounds.product(value, epsilon);
    }
  }

  RegimeSearch(Function<Precision, Model> plant, Causality causality, Effort effort) {
    this.plant = plant;
    this.causality = causality;
    this.effort = effort;
  }

  /** The regime of the plant that the models stand for, whose Bw has full column rank. */
  Regime run(Plant exact) {
    // The inputs cancel as many directions of the cost as there are inputs, and O has the rest.
    Cost cost = exact.cost();
    int rank = RowSpace.of(cost.weight()).dimension();
    if (rank == exact.order() + exact.inputs()
        || (rank - exact.inputs() >= exact.disturbances() && isPlainlyRegular())) {
      return Regime.REGULAR;
    }
    Real paid = retried(0, precision -> scale(cost(precision)));
    if (rank == exact.inputs() && hasRegret()) {
      return new Regime(Kind.INFINITE, Real.ZERO, Real.ZERO, paid);
    }
    return descend(paid);
  }

  /** Whether two runs agree on a regret that is not 0. */
  private boolean hasRegret() {
    Function<Precision, Real> regret =
        precision -> Design.of(Route.REGRET, plant.apply(precision), Real.ZERO, causality).value();
    return retried(
        0,
        precision ->
            common(regret.apply(precision), regret.apply(precision.plus(Effort.STEP))) >= STILL);
  }

  /**
   * Whether ε = 0 gives a factor whose inverse is far from the size that rounding would give it.
   */
  private boolean isPlainlyRegular() {
    Precision precision = new Precision(effort.height() + 2 * Effort.STEP);
    try {
      ClairvoyantCost cost = cost(precision);
      SpectralFactor factor = SpectralFactor.of(cost, Real.ZERO);
      Real inverse = inverse(factor);
      if (missed(factor) + inverse.magnitude() > -STILL) {
        return false;
      }
      return inverse.magnitude() + scale(cost).magnitude() < precision.bits() / 8
          || common(
                  inverse, inverse(SpectralFactor.of(cost(precision.plus(Effort.STEP)), Real.ZERO)))
              >= STILL;
    } catch (UndecidedException singularOrHard) {
      return false;
    }
  }

  /**
   * Feedback may pay far more than the weights suggest where a preview does not, so ε is below
   * both.
   */
  private Regime descend(Real paid) {
    Model model = plant.apply(effort.start());
    Real scale = paid.min(possible(model, model.bw()));
    long enough = effort.depth();
    long deepest = (long) SLOWEST * effort.neededBits() + 2 * enough;
    Probe earlier = probe(scale, effort.neededBits() + Effort.STEP / 2);
    for (long depth = Math.max(enough, earlier.depth + Effort.STEP); depth <= deepest; ) {
      Probe later = probe(scale, depth);
      long settled = common(later.value, earlier.value);
      if (settled < effort.neededBits() && later.value.compareTo(earlier.value) < 0) {
        // The value cannot fall with ε, so a solution was wrong.
        loss *= 2;
        earlier = probe(scale, earlier.depth);
        continue;
      }
      if (common(later.inverse, earlier.inverse) >= STILL) {
        return Regime.REGULAR;
      }
      if (settled >= effort.neededBits()) {
        return new Regime(
            Kind.LIMIT, later.value, later.epsilon, paid.over(later.value, effort.start()));
      }
      boolean grows = common(later.growth(), earlier.growth()) >= STILL;
      // A huge ratio grows in the same way until ε reaches its cost, so growth is followed further.
      if (grows && depth >= 2 * enough) {
        return new Regime(Kind.INFINITE, later.value, later.epsilon, paid);
      }
      // The error is a power of ε, so the bits that are right grow in proportion to the depth.
      long expected =
          grows
              ? 2 * enough
              : settled < 4 ? 0 : (effort.neededBits() + 16L) * earlier.depth / settled;
      depth = Math.max(depth + depth / 8 + Effort.STEP, Math.min(3 * depth, expected));
      earlier = later;
    }
    throw new UndecidedException(
        "the ratio does not settle as epsilon falls: it is at least "
            + Decimals.format(Decimals.round(earlier.value.toRational(), 6, RoundingMode.FLOOR))
            + ", its value at an epsilon below "
            + Decimals.format(Tens.above(earlier.epsilon)));
  }

  /** A factor counts only if what it misses of O(z) + εI is below the last digit of ε. */
  private Probe probe(Real scale, long depth) {
    Real epsilon = Real.powerOfTwo(scale.magnitude() - depth);
    return retried(
        depth,
        precision -> {
          WiderTheorem theorem = WiderTheorem.of(cost(precision), epsilon);
          SpectralFactor factor = theorem.factor();
          if (missed(factor) > epsilon.magnitude() - effort.neededBits()) {
            throw new UndecidedException("the factor of the clairvoyant cost is not accurate");
          }
          return new Probe(depth, epsilon, theorem.design(causality).value(), inverse(factor));
        });
  }

  /** The magnitude by which M*M may miss O(z) + εI. */
  private static long missed(SpectralFactor factor) {
    return factor.residual().magnitude() + 2 * factor.cost().b().magnitude();
  }

  private <V> V retried(long depth, Function<Precision, V> computation) {
    String obstruction = "it needs more precision or memory than the limits allow";
    for (; loss <= MOST_LOSS; loss *= 2) {
      long bits = effort.start().bits() + loss * Math.max(depth, Effort.STEP);
      if (!effort.fits(bits)) {
        break;
      }
      try {
        return computation.apply(new Precision((int) bits));
      } catch (UndecidedException e) {
        obstruction = String.valueOf(e.getMessage());
      }
    }
    throw new UndecidedException(
        "the ratio could not be followed as epsilon falls: " + obstruction);
  }

  private ClairvoyantCost cost(Precision precision) {
    return ClairvoyantCost.of(Regulator.of(plant.apply(precision)));
  }

  /** The least cost under LQR of one disturbance alone, among those that are more than rounding. */
  private static Real scale(ClairvoyantCost cost) {
    Model model = cost.lqr().model();
    Matrix paid = cost.lqr().p().congruence(model.bw());
    int noise = model.precision().bits() / 2;
    return IntStream.range(0, paid.rows())
        .filter(
            j ->
                paid.get(j, j).magnitude()
                    > possible(model, model.bw().block(0, j, model.states(), 1)).magnitude()
                        - noise)
        .mapToObj(j -> paid.get(j, j).abs())
        .min(Comparator.naturalOrder())
        .orElseGet(() -> possible(model, model.bw()));
  }

  /** The size that the weights alone suggest for the cost of these disturbances. */
  private static Real possible(Model model, Matrix bw) {
    return model.weight().isZero()
        ? Real.ONE
        : Real.powerOfTwo(model.weight().magnitude() + 2 * bw.magnitude());
  }

  /** The mean of tr (M*M)⁻¹, which is the energy of M⁻¹. */
  private static Real inverse(SpectralFactor factor) {
    Matrix v = factor.rm().inverse().symmetrised();
    Matrix gramian =
        Lyapunov.solve(factor.solution().powers(), v.congruence(factor.cost().b().transpose()));
    return v.plus(gramian.congruence(factor.gain().transpose())).trace();
  }

  /** The leading bits that two numbers share. */
  private long common(Real x, Real y) {
    return x.magnitude() - x.minus(y, effort.start()).magnitude() - 1;
  }
}
