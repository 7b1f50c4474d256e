package dev.nehari.report;

import dev.nehari.analysis.Comparison;
import dev.nehari.analysis.Contender;
import dev.nehari.analysis.Metric;
import dev.nehari.analysis.Simulation;
import dev.nehari.base.Internal;
import dev.nehari.document.Documents;
import dev.nehari.matrix.Decimals;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Causality;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Comparisons and simulations as JSON documents and as CSV. */
@Internal
public final class Studies {
  private Studies() {}

  /** The format {@code nehari-comparison/1}. */
  public static Map<String, Object> document(List<Comparison> comparisons) {
    Map<String, Object> document = start("nehari-comparison/1", comparisons.get(0).designer());
    document.put(
        "plants",
        comparisons.stream()
            .map(
                comparison -> {
                  Map<String, Object> entry = about(comparison.designer());
                  entry.put(
                      "controllers",
                      byContender(
                          contender -> byMetric(metric -> comparison.get(contender, metric))));
                  entry.put(
                      "best",
                      byMetric(
                          metric -> comparison.best(metric).stream().map(Contender::id).toList()));
                  return entry;
                })
            .toList());
    return document;
  }

  /** The format {@code nehari-simulation/1}. */
  public static Map<String, Object> document(Simulation simulation) {
    Map<String, Object> document = start("nehari-simulation/1", simulation.designer());
    document.putAll(about(simulation.designer()));
    document.put("disturbance", simulation.disturbance().description());
    document.put("steps", simulation.disturbance().steps());
    document.put("trials", simulation.disturbance().trials());
    document.put("times", simulation.times());
    document.put(
        "controllers",
        byContender(
            contender -> {
              Map<String, Object> entry = new LinkedHashMap<>();
              entry.put("average", simulation.average(contender));
              entry.put("limit", simulation.limit(contender));
              entry.put("curve", simulation.curve(contender));
              return entry;
            }));
    return document;
  }

  private static Map<String, Object> start(String format, Designer designer) {
    Map<String, Object> document = Documents.start(format);
    document.put("digits", designer.effort().digits());
    document.put("causal", designer.causality() == Causality.CAUSAL);
    return document;
  }

  private static Map<String, Object> about(Designer designer) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", designer.plant().name()));
    entry.put("hinfLevel", designer.bracket().upper());
    return entry;
  }

  private static Map<String, Object> byContender(Function<Contender, Object> value) {
    return Arrays.stream(Contender.values())
        .collect(Collectors.toMap(Contender::id, value, (x, y) -> x, LinkedHashMap::new));
  }

  private static Map<String, Object> byMetric(Function<Metric, Object> value) {
    return Arrays.stream(Metric.values())
        .collect(Collectors.toMap(Metric::id, value, (x, y) -> x, LinkedHashMap::new));
  }

  /** A row for each plant and controller. The last column names the metrics in which it is best. */
  public static String csv(List<Comparison> comparisons) {
    StringBuilder text =
        new StringBuilder(
            "plant,controller," + String.join(",", byMetric(Metric::id).keySet()) + ",best\n");
    for (Comparison comparison : comparisons) {
      for (Contender contender : Contender.values()) {
        text.append(asText(comparison.plant().name())).append(',').append(contender.id());
        Arrays.stream(Metric.values())
            .forEach(
                metric ->
                    text.append(',').append(Decimals.format(comparison.get(contender, metric))));
        text.append(
            Arrays.stream(Metric.values())
                .filter(metric -> comparison.best(metric).contains(contender))
                .map(Metric::id)
                .collect(Collectors.joining(" ", ",", "\n")));
      }
    }
    return text.toString();
  }

  /** A row for each time. */
  public static String csv(Simulation simulation) {
    StringBuilder text =
        new StringBuilder("steps," + String.join(",", byContender(Contender::id).keySet()) + "\n");
    List<List<BigDecimal>> curves =
        Arrays.stream(Contender.values()).map(simulation::curve).toList();
    IntStream.range(0, simulation.times().size())
        .forEach(
            i ->
                text.append(
                    curves.stream()
                        .map(curve -> Decimals.format(curve.get(i)))
                        .collect(Collectors.joining(",", simulation.times().get(i) + ",", "\n"))));
    return text.toString();
  }

  /** A cell that no spreadsheet takes for a formula, or splits. */
  private static String asText(String name) {
    String line = name.replaceAll("\\p{Cc}", " ");
    String safe = line.matches("\\s*[-=+@].*") ? "'" + line : line;
    return safe.matches(".*[\",;].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
