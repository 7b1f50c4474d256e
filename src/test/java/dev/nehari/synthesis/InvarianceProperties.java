package dev.nehari.synthesis;

import static dev.nehari.testing.Numbers.assertClose;

import dev.nehari.Nehari;
import dev.nehari.lemma.Clairvoyant;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Stepper;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Plants;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What the ratio must do whatever its formula, as under a change of basis or of scale. */
class InvarianceProperties {
  private static final int DIGITS = 25;

  @Provide
  Arbitrary<Plant> any() {
    return Plants.any();
  }

  private static void assertRatio(Plant plant, BigDecimal expected) {
    BigDecimal found = Nehari.solve(plant, DIGITS).value();
    if (found.subtract(expected).abs().compareTo(expected.ulp()) > 0) {
      throw Plants.failure(
          "the ratio is " + found + " and not " + expected, plant, "solve %s --digits " + DIGITS);
    }
  }

  private static BigDecimal ratio(Plant plant) {
    return Nehari.solve(plant, DIGITS).value();
  }

  @Property(tries = 30)
  void aChangeOfBasisChangesNothing(@ForAll("any") Plant plant, @ForAll long seed) {
    ExactMatrix s = Exact.mixer(plant.states(), new Random(seed)).times(Rational.of(7, 3));
    ExactMatrix inverse = Exact.inverse(s);
    assertRatio(
        Plant.of(s.times(plant.a()).times(inverse), s.times(plant.bu()))
            .withBw(s.times(plant.bw()))
            .withQ(Exact.congruence(plant.q(), inverse))
            .withR(plant.r()),
        ratio(plant));
  }

  @Property(tries = 30)
  void aCommonScaleOfTheWeightsChangesNothing(
      @ForAll("any") Plant plant, @ForAll @IntRange(min = -40, max = 40) int exponent) {
    Rational scale = Rational.parse("3e" + exponent);
    assertRatio(plant.withQ(plant.q().times(scale)).withR(plant.r().times(scale)), ratio(plant));
  }

  @Property(tries = 30)
  void onlyTheColumnSpaceOfBwCounts(
      @ForAll("any") Plant plant,
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 2) int extra) {
    int m = plant.disturbances();
    ExactMatrix rows = Exact.mixer(m + extra, new Random(seed));
    assertRatio(
        plant.withBw(plant.bw().times(ExactMatrix.of(m, m + extra, rows::get))), ratio(plant));
  }

  @Property(tries = 20)
  void twoSeparatePlantsHaveTheWorseRatio(@ForAll("any") Plant one, @ForAll("any") Plant two) {
    Function<Function<Plant, ExactMatrix>, ExactMatrix> both =
        part -> Exact.directSum(part.apply(one), part.apply(two));
    assertRatio(
        Plant.of(both.apply(Plant::a), both.apply(Plant::bu))
            .withBw(both.apply(Plant::bw))
            .withQ(both.apply(Plant::q))
            .withR(both.apply(Plant::r)),
        ratio(one).max(ratio(two)));
  }

  @Property(tries = 20)
  void theCostInTimeIsTheCostInFrequency(@ForAll("any") Plant plant, @ForAll long seed) {
    // w = v cos(πt/2) settles to a cost of 2 v'T*Tv for each period of four steps, with T taken at
    // z = i.
    Model model = plant.at(Precision.ofDigits(150));
    Controller controller = GeneralTheorem.of(model).optimum().controller();
    Matrix v =
        Exact.mixer(plant.disturbances(), new Random(seed))
            .columnsAt(List.of(0))
            .at(model.precision());
    int settling = 4;
    for (Matrix power = controller.closedLoop(model).a();
        power.maxAbs().log10() > -25;
        power = power.times(power)) {
      settling *= 2;
    }
    Stepper stepper = new Stepper(controller);
    Matrix x = Matrix.zeros(plant.states(), 1, model.precision());
    Matrix period = Matrix.zeros(1, 1, model.precision());
    for (int t = 0; t < settling + 4; t++) {
      Matrix w = v.times(Real.of(t % 2 == 1 ? 0 : 1 - t % 4));
      Matrix u = stepper.step(x, w);
      period =
          t < settling
              ? period
              : period.plus(model.q().congruence(x)).plus(model.r().congruence(u));
      x = model.a().times(x).plus(model.bu().times(u)).plus(model.bw().times(w));
    }
    ComplexMatrix cost =
        Clairvoyant.costOperator(model, controller)
            .at(new Complex(Real.ZERO, Real.ONE))
            .times(v)
            .gram();
    assertClose(period, cost.re().times(Real.of(2)), 20);
  }
}
