package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.lemma.NehariGains;
import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.system.Controller;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * An optimum with the matrices that led to it, at one working precision.
 *
 * @param optimum the value and the controller
 * @param values the matrices by name
 * @param gains the Nehari problem behind it, if there is one
 */
@Internal
public record Design(Optimum optimum, Map<String, Matrix> values, Optional<NehariGains> gains) {
  /** The regulator's matrices, with which most designs start. */
  static Map<String, Matrix> valuesOf(Regulator lqr) {
    Map<String, Matrix> values = new LinkedHashMap<>();
    values.put("P", lqr.p());
    values.put("Klqr", lqr.gain());
    values.put("AK", lqr.closedLoop());
    return values;
  }

  public Controller controller() {
    return optimum.controller();
  }

  public Real value() {
    return optimum.value();
  }

  /** Whether a small quantity was taken for zero. */
  public boolean usedThreshold() {
    return gains.filter(NehariGains::usedThreshold).isPresent();
  }

  public Design with(Controller controller) {
    return new Design(new Optimum(value(), controller), values, gains);
  }
}
