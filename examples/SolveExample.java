import dev.nehari.Nehari;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.synthesis.Solution;
import dev.nehari.system.Plant;
import dev.nehari.system.StateStepper;
import java.math.BigDecimal;
import java.util.List;

/** Solves a double integrator and asks its controller for one input. */
public final class SolveExample {
  private SolveExample() {}

  /** Prints the ratio, the regulator's gain and the first input. */
  public static void main(String[] args) {
    Plant plant = Plant.of(ExactMatrix.parse("1 1; 0 1"), ExactMatrix.parse("1/2; 1"));
    Solution solution = Nehari.solve(plant, 30);
    System.out.println(solution.value());
    System.out.println(solution.values().get("Klqr"));

    StateStepper controller = solution.stateStepper();
    System.out.println(controller.step(List.of(BigDecimal.ONE, BigDecimal.ZERO)));
  }
}
