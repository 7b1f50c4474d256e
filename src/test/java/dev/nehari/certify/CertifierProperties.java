package dev.nehari.certify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.Nehari;
import dev.nehari.ball.Ball;
import dev.nehari.generator.Family;
import dev.nehari.generator.Tape;
import dev.nehari.lemma.DualFactor;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.solver.Run;
import dev.nehari.synthesis.Bracket;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Design;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.synthesis.H2Control;
import dev.nehari.synthesis.NehariControl;
import dev.nehari.synthesis.Objective;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import dev.nehari.system.Sampling;
import dev.nehari.system.StateSpace;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import dev.nehari.testing.Plants;
import dev.nehari.testing.RationalPlant;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Whole certificates, from the solvers' candidates at a low precision and from spoiled ones. */
class CertifierProperties {
  private static Design design(Model model, Objective objective, Causality causality) {
    return switch (objective) {
      case RATIO -> NehariControl.ratio(GeneralTheorem.of(model), causality);
      case REGRET -> NehariControl.regret(Regulator.of(model), causality);
      default -> H2Control.of(Regulator.of(model), causality);
    };
  }

  private static Map<String, Ball> certify(
      Plant plant, Objective objective, Causality causality, Precision precision, Random random) {
    Design design = design(plant.at(precision), objective, causality);
    Map<String, Matrix> candidates = new TreeMap<>(design.values());
    design
        .gains()
        .ifPresent(gains -> candidates.put("lambda", Run.scalar(gains.lambda(), precision)));
    candidates.put("W", DualFactor.of(plant.at(precision)).w());
    if (design.usedThreshold()) {
      candidates.remove("Kgamma");
    }
    candidates.replaceAll(
        (name, value) ->
            random.nextInt(6) == 0
                ? EnclosureProperties.candidate(ExactMatrix.of(value), precision, random)
                : value);
    Certifier certifier =
        new Certifier(plant.enclose(precision), candidates, causality == Causality.CAUSAL);
    return switch (objective) {
      case RATIO -> certifier.ratio(Ball.of(ExactMatrix.identity(plant.disturbances()), precision));
      case REGRET -> certifier.regret();
      default -> certifier.h2();
    };
  }

  /**
   * With two states, λ is a root of λ² − tr·λ + det, so the signs of that polynomial place it
   * exactly.
   */
  @Property(tries = 300)
  void eachBallHoldsTheExactFraction(@ForAll long seed) {
    Random random = new Random(seed);
    RationalPlant known = RationalPlant.draw(1 + random.nextInt(2), random);
    EnclosureProperties.often(
        25,
        () -> {
          Map<String, Ball> balls =
              certify(
                  known.plant(),
                  Objective.RATIO,
                  Causality.STRICT,
                  new Precision(20 + random.nextInt(41)),
                  random);
          known
              .values()
              .forEach((name, exact) -> Exact.assertContains(name, balls.get(name), exact));
          ExactMatrix product =
              Exact.directSum(
                  known.values().get("Z1").times(known.values().get("Pi")), Numbers.exact("0"));
          Rational trace = product.get(0, 0).plus(product.get(1, 1));
          Rational determinant =
              product
                  .get(0, 0)
                  .times(product.get(1, 1))
                  .minus(product.get(0, 1).times(product.get(1, 0)));
          Predicate<Rational> isAtMostLambda =
              x ->
                  x.plus(x).compareTo(trace) <= 0
                      || x.times(x.minus(trace)).plus(determinant).signum() <= 0;
          Ball ratio = balls.get("value");
          Rational centre = ratio.centre().get(0, 0).toRational().minus(Rational.ONE);
          assertThat(isAtMostLambda.test(centre.minus(ratio.radius().toRational()))).isTrue();
          assertThat(isAtMostLambda.test(centre.plus(ratio.radius().toRational()))).isFalse();
          return ratio;
        });
  }

  /**
   * For the rest there are no fractions. The solvers at 600 bits stand in, which share no formula's
   * code with the balls.
   */
  @Property(tries = 300)
  void eachBallHoldsTheAnswerOfAFarHigherPrecision(@ForAll long seed) {
    Random random = new Random(seed);
    Family family = Family.standard().get(random.nextInt(Family.standard().size()));
    Plant plant =
        Reduction.of(
                family.build(Tape.of(random.ints(Tape.LENGTH, 0, Tape.RANGE).boxed().toList())))
            .plant();
    Objective objective =
        List.of(Objective.RATIO, Objective.RATIO, Objective.REGRET, Objective.H2)
            .get(random.nextInt(4));
    Causality causality = Causality.values()[random.nextInt(2)];
    EnclosureProperties.often(
        30,
        () -> {
          Map<String, Ball> balls =
              certify(plant, objective, causality, new Precision(30 + random.nextInt(70)), random);
          Precision high = new Precision(600);
          Design design = design(plant.at(high), objective, causality);
          StateSpace system = design.controller().feedforward();
          Map<String, Matrix> values = new HashMap<>(design.values());
          values.putAll(
              Map.of(
                  "value",
                  Run.scalar(design.value(), high),
                  "controller.Kx",
                  design.controller().kx(),
                  "controller.A",
                  system.a(),
                  "controller.B",
                  system.b(),
                  "controller.C",
                  system.c(),
                  "controller.D",
                  system.d()));
          balls.forEach(
              (name, ball) ->
                  Exact.assertContains(
                      name, ball.widened(Real.powerOfTwo(-300)), ExactMatrix.of(values.get(name))));
          return balls.get("value");
        });
  }

  /**
   * An integrator with the weights 1 and 3/4 has P = 3/2, sampled or not, and so the ratio 1 + P²/R
   * = 4.
   */
  @Test
  void aSampledPlantEntersWithItsBounds() {
    Plant plant =
        Plants.plant("0", "3")
            .withR(Numbers.exact("3/4"))
            .sampled(new Sampling(Rational.of(1, 3), Sampling.Hold.FOH, false));
    for (int bits = 30; bits <= 60; bits++) {
      Precision precision = new Precision(bits);
      Design design = design(plant.at(precision), Objective.RATIO, Causality.STRICT);
      Map<String, Matrix> candidates = new HashMap<>(design.values());
      candidates.put("lambda", Run.scalar(design.gains().orElseThrow().lambda(), precision));
      candidates.put("W", DualFactor.of(plant.at(precision)).w());
      Ball mixing = Ball.of(Matrix.identity(1, precision));
      Exact.assertContains(
          "ratio",
          new Certifier(plant.enclose(precision), candidates, false).ratio(mixing).get("value"),
          Numbers.exact("4"));
    }
    Solution solution = Nehari.solve(plant, 5);
    assertThat(solution.certified()).isTrue();
    assertThat(solution.enclosure())
        .contains(new Bracket(new BigDecimal("3.9999"), new BigDecimal("4.0001")));
  }

  @Test
  void whatIsNotProvedIsNamed() {
    Plant plant = Plants.plant("0 1; 2 0", "0; 1");
    assertThat(
            Nehari.solve(
                    plant.withBw(Numbers.exact("1 0; 1 1")), Objective.H2, Causality.STRICT, 10)
                .byAgreement())
        .isEmpty();
    Solution singular = Nehari.solve(plant.withBw(Numbers.exact("1; 0")), 10);
    assertThat(singular.certified()).isTrue();
    assertThat(singular.byAgreement())
        .contains("Kgamma", "Fgamma")
        .doesNotContain("P", "T", "Pi", "value");
    Solution hinf = Nehari.solve(plant, Objective.HINF, Causality.STRICT, 5);
    assertThat(hinf.certified()).isFalse();
    assertThat(hinf.enclosure()).isEmpty();
    assertThat(hinf.byAgreement()).contains("X", "value");
  }
}
