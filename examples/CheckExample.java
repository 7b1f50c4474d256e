import dev.nehari.Nehari;
import dev.nehari.crosscheck.Judgement;
import dev.nehari.crosscheck.Standard;
import dev.nehari.crosscheck.Submission;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;

/** Has Nehari judge the numbers of an implementation that follows the printed Theorem 3. */
public final class CheckExample {
  private CheckExample() {}

  /** Prints the verdict and the first wrong quantity. */
  public static void main(String[] args) {
    Plant plant = Plant.of(ExactMatrix.parse("0"), ExactMatrix.parse("2"));
    Submission mine = Submission.empty().with("P", new double[][] {{1}}).with("ratio", 2.6);
    Judgement judgement = Nehari.check(plant, mine, Standard.binary64());
    System.out.println(judgement.verdict()); // FAIL
    System.out.println(judgement.firstWrong()); // Optional[ratio]
  }
}
