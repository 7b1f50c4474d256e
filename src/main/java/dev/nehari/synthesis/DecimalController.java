package dev.nehari.synthesis;

import dev.nehari.base.Internal;
import dev.nehari.matrix.DecimalMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.solver.Run;
import dev.nehari.system.Controller;
import dev.nehari.system.StateSpace;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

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
  /**
   * What a controller's matrices are called among the quantities of a run, before their own names.
   */
  @Internal public static final String PREFIX = "controller.";

  @Internal
  public static void put(Controller controller, Map<String, Matrix> values) {
    StateSpace system = controller.feedforward();
    values.put(PREFIX + "A", system.a());
    values.put(PREFIX + "B", system.b());
    values.put(PREFIX + "C", system.c());
    values.put(PREFIX + "D", system.d());
    values.put(PREFIX + "Kx", controller.kx());
  }

  static DecimalController of(Run run, int digits) {
    Function<String, DecimalMatrix> part = name -> DecimalMatrix.of(run.get(PREFIX + name), digits);
    return new DecimalController(
        part.apply("A"), part.apply("B"), part.apply("C"), part.apply("D"), part.apply("Kx"));
  }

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
