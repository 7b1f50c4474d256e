package dev.nehari.ball;

import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.ProductProperties;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.Real;
import dev.nehari.testing.Exact;
import dev.nehari.testing.Numbers;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/**
 * Each operation on balls contains its exact result, at precisions so low that a forgotten rounding
 * shows.
 */
class BallProperties {
  /** A member of the ball, on its edge or at its centre. */
  private static ExactMatrix member(Ball ball, Random random) {
    int row = random.nextInt(ball.centre().rows());
    int column = random.nextInt(ball.centre().columns());
    Rational step = ball.radius().toRational().times(Rational.of(random.nextInt(3) - 1));
    return ExactMatrix.of(ball.centre())
        .plus(
            ExactMatrix.of(
                ball.centre().rows(),
                ball.centre().columns(),
                (i, j) -> i == row && j == column ? step : Rational.ZERO));
  }

  @Property(tries = 300)
  void operationsContainTheirResults(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 60) int bits) {
    Random random = new Random(seed);
    Precision precision = new Precision(bits);
    int n = 1 + random.nextInt(7);
    Supplier<Ball> draw =
        () ->
            new Ball(
                ProductProperties.draw(n, n, random.nextInt(6), precision, random),
                random.nextBoolean() ? Real.ZERO : Real.powerOfTwo(-random.nextInt(bits)));
    Ball a = draw.get();
    Ball b = draw.get();
    ExactMatrix x = member(a, random);
    ExactMatrix y = member(b, random);
    Exact.assertContains("sum", a.plus(b), x.plus(y));
    Exact.assertContains("difference", a.minus(b), x.minus(y));
    Exact.assertContains("product", a.times(b), x.times(y));
    Exact.assertContains("quotient", a.over(3), x.times(Rational.of(1, 3)));
    Exact.assertContains("rounding", a.at(new Precision(bits / 2)), x);
    Exact.assertContains("norm", a.zeros(n).widened(a.norm()), x);
    Exact.assertContains(
        "stack",
        a.above(b),
        ExactMatrix.of(2 * n, n, (i, j) -> i < n ? x.get(i, j) : y.get(i - n, j)));
    Exact.assertContains(
        "row",
        a.beside(b),
        ExactMatrix.of(n, 2 * n, (i, j) -> j < n ? x.get(i, j) : y.get(i, j - n)));
    Rational trace =
        IntStream.range(0, n).mapToObj(i -> x.get(i, i)).reduce(Rational.ZERO, Rational::plus);
    Exact.assertContains("trace", a.trace().timesIdentity(2), ExactMatrix.identity(2).times(trace));
    ExactMatrix thirds = Numbers.random(n, n, random);
    Exact.assertContains("fractions", Ball.of(thirds, precision), thirds);
  }

  /** The series of a nilpotent matrix ends, so its exponential is a matrix of fractions. */
  @Property(tries = 40)
  void theExponentialContainsItsSeries(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 60) int bits) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(4);
    ExactMatrix mix = Exact.mixer(n, random);
    ExactMatrix x =
        mix.times(ExactMatrix.of(n, n, (i, j) -> Rational.of(j > i ? random.nextInt(9) - 4 : 0, 3)))
            .times(Exact.inverse(mix));
    ExactMatrix term = ExactMatrix.identity(n);
    ExactMatrix mean = term;
    for (int k = 2; k <= n; k++) {
      term = term.times(x).times(Rational.of(1, k));
      mean = mean.plus(term);
    }
    Exponential found = Exponential.of(x, new Precision(bits));
    Exact.assertContains("mean", found.mean(), mean);
    Exact.assertContains("value", found.value(), ExactMatrix.identity(n).plus(x.times(mean)));
  }
}
