package dev.nehari.synthesis;

import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Controller;
import dev.nehari.system.StateSpace;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A controller as it is reported.
 *
 * <pre>ξ⁺ = A ξ + B w,   u = −Kx·x + C ξ + D w</pre>
 *
 * @param a A
 * @param b B
 * @param c C
 * @param d D
 * @param kx Kx
 */
public record DecimalController(
    DecimalMatrix a, DecimalMatrix b, DecimalMatrix c, DecimalMatrix d, DecimalMatrix kx) {
  /** The five matrices by name. */
  public Map<String, DecimalMatrix> matrices() {
    Map<String, DecimalMatrix> matrices = new LinkedHashMap<>();
    matrices.put("A", a);
    matrices.put("B", b);
    matrices.put("C", c);
    matrices.put("D", d);
    matrices.put("Kx", kx);
    return matrices;
  }

  /** The controller at a working precision, to evaluate or to step. */
  public Controller at(Precision precision) {
    return new Controller(
        kx.at(precision),
        new StateSpace(a.at(precision), b.at(precision), c.at(precision), d.at(precision)));
  }
}
