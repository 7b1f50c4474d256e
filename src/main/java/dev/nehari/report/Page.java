package dev.nehari.report;

import dev.nehari.analysis.Comparison;
import dev.nehari.analysis.Contender;
import dev.nehari.analysis.Metric;
import dev.nehari.analysis.Simulation;
import dev.nehari.analysis.Sweep;
import dev.nehari.base.Internal;
import dev.nehari.document.Documents;
import dev.nehari.matrix.Decimals;
import dev.nehari.solver.Designer;
import dev.nehari.synthesis.Causality;
import dev.nehari.system.Plant;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One HTML page with its tables and plots inside it. It has no script and fetches nothing. */
@Internal
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1160px; margin: 2em auto; padding: 0 1em; }
      h2, p { overflow-wrap: anywhere; }
      h2 { margin: 1.5em 0 0; }
      .wide { overflow-x: auto; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: 0.5em 0 1em; }
      th, td { padding: 0.25em 0.9em; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap; }
      th:first-child { text-align: left; }
      td.best { font-weight: bold; background: #f1f6ea; }
      .plots { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(460px, 100%), 1fr)); gap: 1em; }
      svg { width: 100%; max-width: 760px; }
      """;

  /** A plant whose first feature lies below this frequency is slow, and gets a logarithmic axis. */
  private static final double SLOW = 0.015;

  private Page() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("\\p{Cc}", " ");
  }

  /** Each plant's table, and its four metrics at each frequency. */
  public static String of(List<Comparison> comparisons) {
    StringBuilder body = new StringBuilder();
    for (Comparison comparison : comparisons) {
      body.append(heading(comparison.designer(), "The best of each column is in bold."));
      body.append(
          table(
              Arrays.stream(Metric.values()).map(Metric::label).toList(),
              contender ->
                  Arrays.stream(Metric.values())
                      .map(
                          metric ->
                              cell(
                                  comparison.get(contender, metric),
                                  comparison.best(metric).contains(contender)))
                      .toList()));
      Sweep sweep = comparison.sweep();
      Axis across = Axis.covering(sweep.frequencies(), Math.PI / SLOW, 0);
      body.append("<div class=\"plots\">\n");
      sweep
          .curves()
          .forEach(
              (metric, curves) ->
                  body.append(
                      Plot.of(
                          title(metric),
                          "Frequency (radians a step)",
                          across,
                          sweep.frequencies(),
                          metric.label(),
                          curves)));
      body.append("</div>\n");
    }
    return page("Five controllers compared", body.toString());
  }

  /** The table of averages, and the average cost over time. */
  public static String of(Simulation simulation) {
    boolean limits = simulation.limit(Contender.H2).isPresent();
    String table =
        table(
            limits ? List.of("Average cost", "Long-run limit") : List.of("Average cost"),
            contender ->
                Stream.concat(
                        Stream.of(simulation.average(contender)),
                        simulation.limit(contender).stream())
                    .map(value -> cell(value, false))
                    .toList());
    Map<Contender, List<Double>> curves = new EnumMap<>(Contender.class);
    Arrays.stream(Contender.values())
        .forEach(
            contender ->
                curves.put(
                    contender,
                    simulation.curve(contender).stream().map(BigDecimal::doubleValue).toList()));
    List<Double> times = simulation.times().stream().map(Integer::doubleValue).toList();
    String plot =
        Plot.of(
            "Average cost over time",
            "Time (steps)",
            Axis.covering(times, Double.POSITIVE_INFINITY, 0),
            times,
            "Mean cost of a step so far",
            curves);
    return page(
        "Five controllers simulated",
        heading(
                simulation.designer(),
                "The disturbance is "
                    + simulation.disturbance().description()
                    + ", over "
                    + simulation.disturbance().steps()
                    + " steps.")
            + table
            + plot);
  }

  private static String title(Metric metric) {
    return switch (metric) {
      case FROBENIUS2 -> "Squared Frobenius norm: H2 has the least mean";
      case OPERATOR2 -> "Squared operator norm: H∞ has the lowest peak";
      case REGRET -> "Regret: the cost above the clairvoyant one";
      case RATIO -> "Competitive ratio: the cost over the clairvoyant one";
    };
  }

  private static String heading(Designer designer, String remark) {
    Plant plant = designer.plant();
    return "<h2>"
        + escape(plant.name())
        + "</h2>\n<p>"
        + escape(
            Documents.describe(plant)
                + ". The controllers are "
                + (designer.causality() == Causality.STRICT ? "strictly causal" : "causal")
                + ", and H∞ is built at the level "
                + Decimals.format(designer.bracket().upper())
                + ". "
                + remark
                + " "
                + String.join(" ", plant.notes()))
        + "</p>\n";
  }

  private static String cell(BigDecimal value, boolean best) {
    return (best ? "<td class=\"best\">" : "<td>") + Decimals.format(value) + "</td>";
  }

  private static String table(List<String> columns, Function<Contender, List<String>> cells) {
    StringBuilder table = new StringBuilder("<div class=\"wide\"><table>\n<tr><th>Controller</th>");
    columns.forEach(column -> table.append("<th scope=\"col\">").append(column).append("</th>"));
    for (Contender contender : Contender.values()) {
      table.append(
          "</tr>\n<tr><th scope=\"row\"><span style=\"color: "
              + Palette.colour(contender)
              + "\">■</span> "
              + contender.label()
              + "</th>"
              + String.join("", cells.apply(contender)));
    }
    return table + "</tr>\n</table></div>\n";
  }

  private static String page(String title, String body) {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<title>Nehari: "
        + title
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n<h1>"
        + title
        + "</h1>\n"
        + body
        + "</body>\n</html>\n";
  }
}
