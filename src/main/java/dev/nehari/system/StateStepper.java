package dev.nehari.system;

import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remark 3: runs a strictly causal {@link Controller} from the states alone. Each new state gives
 * away the last disturbance, as Bw w = x⁺ − A x − Bu u. Not thread-safe.
 */
public final class StateStepper {
  private final Model model;
  private final Stepper stepper;

  /** The pseudo-inverse of Bw. */
  private final Matrix recovery;

  /** A x + Bu u of the last step. */
  private @Nullable Matrix undisturbed;

  /** Starts with ξ = 0. Refuses a controller that needs the present disturbance. */
  public StateStepper(Model model, Controller controller) {
    if (!controller.feedforward().d().isZero()) {
      throw new InvalidInputException(
          "this controller uses the present disturbance (D is not 0), which the states do not show"
              + " yet");
    }
    this.model = model;
    stepper = new Stepper(controller);
    Matrix bw = model.bw();
    // Columns are brought to one size first, so that a small one is not taken for a dependent one.
    Matrix scales =
        Matrix.of(
            bw.columns(),
            bw.columns(),
            model.precision(),
            (i, j) -> i != j ? Real.ZERO : unitScale(bw.block(0, j, bw.rows(), 1)));
    recovery =
        scales.times(
            bw.times(scales)
                .leastNormSolve(
                    Matrix.identity(bw.rows(), model.precision()),
                    Real.powerOfTwo(-3L * model.precision().bits() / 4)));
  }

  private static Real unitScale(Matrix column) {
    return column.isZero() ? Real.ONE : Real.powerOfTwo(-column.magnitude());
  }

  /** Takes the column x of this instant, and returns its u, which the plant must then be given. */
  public Matrix step(Matrix x) {
    if (undisturbed != null) {
      stepper.observe(recovery.times(x.minus(undisturbed)));
    }
    Matrix u = stepper.control(x);
    undisturbed = model.a().times(x).plus(model.bu().times(u));
    return u;
  }

  /** The same on decimals. */
  public List<BigDecimal> step(List<BigDecimal> x) {
    return Stepper.decimals(step(stepper.column(x)));
  }
}
