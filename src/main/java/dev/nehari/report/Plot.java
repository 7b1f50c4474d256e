package dev.nehari.report;

import dev.nehari.analysis.Contender;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A line plot as SVG. It is written here because Java's chart libraries lay out text with the
 * machine's fonts, which a server may lack and which would make the bytes differ between machines.
 */
final class Plot {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 380;
  private static final int LEFT = 76;
  private static final int RIGHT = WIDTH - 22;
  private static final int TOP = 58;
  private static final int BOTTOM = HEIGHT - 48;

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  /**
   * The curves over the same x. The y axis is logarithmic where they span more than a factor of 30.
   */
  static String of(
      String title,
      String xLabel,
      Axis across,
      List<Double> x,
      String yLabel,
      Map<Contender, List<Double>> curves) {
    Axis up = Axis.covering(curves.values().stream().flatMap(List::stream).toList(), 30, 0.05);
    Plot plot = new Plot();
    plot.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\""
            + " font-family=\"sans-serif\" font-size=\"12\" fill=\"#222\">",
        WIDTH, HEIGHT);
    plot.add(
        "<title>%s</title><rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>",
        Page.escape(title), WIDTH, HEIGHT);
    plot.add(
        "<text x=\"%d\" y=\"20\" font-size=\"14\" font-weight=\"bold\">%s</text>",
        LEFT, Page.escape(title));
    plot.frame(across, xLabel, up, yLabel);
    int at = LEFT - 56;
    for (Map.Entry<Contender, List<Double>> curve : curves.entrySet()) {
      if (plot.line(across, x, up, curve.getValue(), curve.getKey())) {
        plot.add(
            "<path d=\"M%d 39h24\" %s/><text x=\"%d\" y=\"43\">%s</text>",
            at, Palette.stroke(curve.getKey()), at + 28, curve.getKey().label());
        at += 44 + 13 * curve.getKey().label().length() / 2;
      }
    }
    return plot.svg.append("</svg>\n").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... arguments) {
    svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private void frame(Axis across, String xLabel, Axis up, String yLabel) {
    for (BigDecimal tick : across.ticks()) {
      double x = LEFT + across.share(tick.doubleValue()) * (RIGHT - LEFT);
      add(
          "<path d=\"M%.1f %dV%d\" stroke=\"#e2e2e2\"/><text x=\"%.1f\" y=\"%d\""
              + " text-anchor=\"middle\">%s</text>",
          x, TOP, BOTTOM, x, BOTTOM + 17, label(tick));
    }
    for (BigDecimal tick : up.ticks()) {
      double y = BOTTOM - up.share(tick.doubleValue()) * (BOTTOM - TOP);
      add(
          "<path d=\"M%d %.1fH%d\" stroke=\"#e2e2e2\"/><text x=\"%d\" y=\"%.1f\""
              + " text-anchor=\"end\">%s</text>",
          LEFT, y, RIGHT, LEFT - 6, y + 4, label(tick));
    }
    add("<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#666\"/>", LEFT, TOP, BOTTOM, RIGHT);
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>",
        (LEFT + RIGHT) / 2, HEIGHT - 10, axisName(xLabel, across));
    add(
        "<text transform=\"translate(16 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        (TOP + BOTTOM) / 2, axisName(yLabel, up));
  }

  private static String axisName(String label, Axis axis) {
    return Page.escape(label) + (axis.logarithmic() ? ", log scale" : "");
  }

  private static String label(BigDecimal tick) {
    BigDecimal bare = tick.stripTrailingZeros();
    int power = bare.precision() - bare.scale() - 1;
    return tick.signum() == 0 || (power >= -3 && power <= 4)
        ? bare.toPlainString()
        : bare.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power;
  }

  /** Draws the points that the axes have a place for, and says whether there were any. */
  private boolean line(Axis across, List<Double> x, Axis up, List<Double> y, Contender contender) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (int i = 0; i < x.size(); i++) {
      double left = LEFT + across.share(x.get(i)) * (RIGHT - LEFT);
      double top = BOTTOM - up.share(y.get(i)) * (BOTTOM - TOP);
      boolean shown = !Double.isNaN(left + top);
      path.append(
          shown ? String.format(Locale.ROOT, "%s%.1f %.1f", joined ? "L" : "M", left, top) : "");
      joined = shown;
    }
    if (!path.isEmpty()) {
      add("<path d=\"%s\" %s/>", path, Palette.stroke(contender));
    }
    return !path.isEmpty();
  }
}
