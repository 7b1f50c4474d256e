package example;

import dev.nehari.Nehari;
import dev.nehari.crosscheck.Standard;
import dev.nehari.crosscheck.Submission;
import dev.nehari.crosscheck.Verdict;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;

/** Solves an integrator, and has a closed form in doubles checked against that. */
public final class CheckIntegrator {
  private CheckIntegrator() {}

  /** Fails unless the right form passes and a wrong one does not. */
  public static void main(String[] args) {
    Plant plant = Plant.of(ExactMatrix.parse("1"), ExactMatrix.parse("1"));
    System.out.println("ratio " + Nehari.solve(plant, 30).value());

    double p = (1 + Math.sqrt(5)) / 2;
    Verdict right = verdict(plant, 1 + p * p);
    Verdict wrong = verdict(plant, p * p);
    System.out.println("1 + P^2: " + right + ", P^2: " + wrong);
    if (right != Verdict.PASS || wrong != Verdict.FAIL) {
      throw new IllegalStateException("unexpected verdicts");
    }
  }

  private static Verdict verdict(Plant plant, double ratio) {
    return Nehari.check(plant, Submission.empty().with("ratio", ratio), Standard.binary64())
        .verdict();
  }
}
