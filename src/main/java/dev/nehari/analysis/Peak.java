package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The largest value of a metric over the whole unit circle. A search that follows the poles
 * proposes a frequency, however narrow its resonance, and a Riccati test then shows that no other
 * is higher. Where the test says that one is, the same test finds the level by bisection.
 */
@Internal
public final class Peak {

  private static final int MAX_STEPS = 400;

  private final Loop loop;
  private final Metric metric;
  private final Precision precision;
  private final UnaryOperator<Real> slack;

  private Peak(Loop loop, Metric metric, UnaryOperator<Real> slack) {
    this.loop = loop;
    this.metric = metric;
    this.slack = slack;
    precision = loop.precision();
  }

  /**
   * A value v with v ≤ peak ≤ v + slack(v). The test at the peak is nearly singular, so the
   * precision should have three times the digits that the slack asks for.
   */
  public static Real of(Loop loop, Metric metric, UnaryOperator<Real> slack) {
    return of(loop, metric, slack, Optional.empty());
  }

  /**
   * The same, where the test is not repeated if the search finds a peak that has passed it at
   * another precision.
   */
  static Real of(Loop loop, Metric metric, UnaryOperator<Real> slack, Optional<Real> tested) {
    return new Peak(loop, metric, slack).find(tested);
  }

  private Real find(Optional<Real> tested) {
    List<Complex> poles = loop.singularities(metric == Metric.RATIO);
    Real best = Real.ZERO;
    for (double stride : new double[] {1, 0.2}) {
      Real found = search(Circle.walk(poles, stride, loop.coarse()), stride == 1 ? 2 : 16);
      if (stride == 1 || found.compareTo(above(best)) > 0) {
        best = found;
        if (tested
                .filter(
                    peak -> peak.minus(found, precision).abs().compareTo(slack.apply(found)) <= 0)
                .isPresent()
            || loop.staysBelow(metric, above(best))) {
          return best;
        }
      }
    }
    return bisect(best);
  }

  private Real above(Real value) {
    return value.plus(slack.apply(value), precision);
  }

  private Real bisect(Real start) {
    Real low = start;
    Real high = above(low);
    for (int steps = 0; !loop.staysBelow(metric, high); steps++) {
      if (steps > MAX_STEPS / 8) {
        throw new UndecidedException("no level above the peak was found");
      }
      Real width = high.minus(low, precision);
      low = high;
      high = high.plus(width.scaled(8), precision);
    }
    while (high.compareTo(above(low)) > 0) {
      Real middle = low.plus(high, precision).scaled(-1);
      if (loop.staysBelow(metric, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** The highest value, after climbing the highest few local maxima among the places. */
  private Real search(List<Real> places, int climbs) {
    List<Real> values = places.stream().map(this::value).toList();
    int last = places.size() - 1;
    return IntStream.rangeClosed(0, last)
        .boxed()
        .filter(
            i ->
                values
                        .get(i)
                        .compareTo(
                            values.get(Math.max(0, i - 1)).max(values.get(Math.min(last, i + 1))))
                    >= 0)
        .sorted(Comparator.comparing(values::get, Comparator.reverseOrder()))
        .limit(climbs)
        .map(
            i ->
                climb(
                    i == 0 ? places.get(1).negate() : places.get(i - 1),
                    places.get(i),
                    i == last
                        ? Circle.END.scaled(1).minus(places.get(last - 1), precision)
                        : places.get(i + 1)))
        .reduce(Real.ZERO, Real::max);
  }

  /** The metric is even about both ends. */
  private Real value(Real place) {
    return metric.at(loop.at(place.abs().min(Circle.END.scaled(1).minus(place, precision))));
  }

  /**
   * Shrinks a bracket about its highest point, by parabolas where they help and by halving where
   * not.
   */
  private Real climb(Real left, Real middle, Real right) {
    Real[] x = {left, middle, right};
    Real[] y = {value(left), value(middle), value(right)};
    for (int step = 0; step < MAX_STEPS + precision.bits(); step++) {
      Real before = x[1].minus(x[0], precision);
      Real after = x[2].minus(x[1], precision);
      Real rise = y[1].minus(y[0], precision).over(before, precision);
      Real fall = y[1].minus(y[2], precision).over(after, precision);
      // Under a concave arc, no point of the bracket is higher than either chord continued.
      if (rise.times(after, precision)
              .max(fall.times(before, precision))
              .compareTo(slack.apply(y[1]).scaled(-2))
          <= 0) {
        break;
      }
      Real move =
          rise.times(after, precision)
              .minus(fall.times(before, precision), precision)
              .over(rise.plus(fall, precision), precision)
              .scaled(-1);
      Real wide = after.compareTo(before) > 0 ? after : before.negate();
      // Every other step closes in from the wider side, which parabolas alone would leave where it
      // is.
      if (step % 2 == 1 || move.abs().compareTo(wide.abs().scaled(-precision.bits() / 3)) < 0) {
        Real reach =
            move.abs()
                .max(before.min(after))
                .scaled(1)
                .min(wide.abs().scaled(step % 2 == 1 ? -1 : -12));
        move = wide.signum() > 0 ? reach : reach.negate();
      }
      Real place = x[1].plus(move, precision);
      Real height = value(place);
      int side = move.signum() > 0 ? 2 : 0;
      if (height.compareTo(y[1]) > 0) {
        x[2 - side] = x[1];
        y[2 - side] = y[1];
        side = 1;
      }
      x[side] = place;
      y[side] = height;
    }
    return y[1];
  }
}
