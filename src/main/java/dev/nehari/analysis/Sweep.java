package dev.nehari.analysis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.Real;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The four metrics at each of some frequencies, to the accuracy of a plot.
 *
 * @param frequencies in radians a step, rising from 0 to π, and dense near the poles
 * @param curves the values at those frequencies
 */
@Internal
public record Sweep(List<Double> frequencies, Map<Metric, Map<Contender, List<Double>>> curves) {
  private static final double STRIDE = 0.25;

  static Sweep of(Field field) {
    List<Complex> poles =
        field.controllers().keySet().stream()
            .flatMap(contender -> field.loop(contender, Metric.RATIO).singularities(true).stream())
            .toList();
    List<Real> places = Circle.walk(poles, STRIDE, field.loop(Contender.H2, Metric.RATIO).coarse());
    Map<Metric, Map<Contender, List<Double>>> curves = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      curves.put(
          metric,
          new EnumMap<Contender, List<Double>>(
              Arrays.stream(Contender.values())
                  .parallel()
                  .collect(
                      Collectors.toMap(
                          contender -> contender,
                          contender ->
                              places.stream()
                                  .map(
                                      place ->
                                          Field.byDefinition(contender, metric)
                                              .orElseGet(
                                                  () ->
                                                      metric.at(
                                                          field.loop(contender, metric).at(place)))
                                              .doubleValue())
                                  .toList()))));
    }
    return new Sweep(places.stream().map(Circle::angle).toList(), curves);
  }
}
