import dev.nehari.Nehari;
import dev.nehari.document.Audit;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.synthesis.Causality;
import dev.nehari.synthesis.Objective;
import dev.nehari.system.Plant;

/** Proves the ratio of the plant on which the paper's Theorem 3 fails. */
public final class ProveExample {
  private ProveExample() {}

  /** Prints whether the certificate holds, and its bounds. */
  public static void main(String[] args) {
    Plant plant = Plant.of(ExactMatrix.parse("0"), ExactMatrix.parse("2"));
    String certificate = Nehari.prove(plant, Objective.RATIO, Causality.STRICT, 10);
    Audit audit = Nehari.audit(certificate);
    System.out.println(audit.holds()); // true
    System.out.println(audit.lower() + " " + audit.upper()); // 4.999999999 5.000000001
  }
}
