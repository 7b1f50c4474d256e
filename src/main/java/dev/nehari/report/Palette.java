package dev.nehari.report;

import dev.nehari.analysis.Contender;

/**
 * One colour and one kind of line for each controller, in every plot. The colours are those of
 * Okabe and Ito.
 */
final class Palette {
  private Palette() {}

  static String colour(Contender contender) {
    return switch (contender) {
      case NONCAUSAL -> "#444444";
      case H2 -> "#0072b2";
      case HINF -> "#e69f00";
      case REGRET -> "#009e73";
      case RATIO -> "#d55e00";
    };
  }

  /** The attributes of its line, which differ in more than colour. */
  static String stroke(Contender contender) {
    String dashes =
        switch (contender) {
          case NONCAUSAL -> "2 3";
          case H2 -> "9 3";
          case HINF -> "9 3 2 3";
          case REGRET -> "4 2";
          case RATIO -> "none";
        };
    return "fill=\"none\" stroke-width=\"2\" stroke-linejoin=\"round\" stroke=\""
        + colour(contender)
        + "\" stroke-dasharray=\""
        + dashes
        + "\"";
  }
}
