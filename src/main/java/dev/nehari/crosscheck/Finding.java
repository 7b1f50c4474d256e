package dev.nehari.crosscheck;

/**
 * The judgement of one quantity. Digits are those of its largest entry, rounded down to a tenth.
 *
 * @param digits its correct digits
 * @param attainable the digits that survive rounding errors in the plant
 * @param required the digits that it needs to pass
 * @param verdict the verdict
 */
public record Finding(double digits, double attainable, double required, Verdict verdict) {
  static double tenths(double value) {
    return Math.floor(Math.max(0, value) * 10 + 1e-9) / 10;
  }
}
