package dev.nehari.synthesis;

import dev.nehari.matrix.DecimalMatrix;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A strictly causal controller as it runs on a real plant, where w is not measured.
 *
 * <pre>ξ⁺ = A ξ + Bx·x,   u = −Kx·x + C ξ</pre>
 *
 * @param a A
 * @param bx Bx
 * @param c C
 * @param kx Kx
 */
public record StateController(
    DecimalMatrix a, DecimalMatrix bx, DecimalMatrix c, DecimalMatrix kx) {
  /** The four matrices by name. */
  public Map<String, DecimalMatrix> matrices() {
    Map<String, DecimalMatrix> matrices = new LinkedHashMap<>();
    matrices.put("A", a);
    matrices.put("Bx", bx);
    matrices.put("C", c);
    matrices.put("Kx", kx);
    return matrices;
  }
}
