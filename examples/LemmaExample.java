import dev.nehari.lemma.Regulator;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.synthesis.GeneralTheorem;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;

/** Takes an integrator through Lemma 1 and Theorem 1. Its P is the golden section. */
public final class LemmaExample {
  private LemmaExample() {}

  /** Prints P, |Δ(−1)| = √5/2, and the ratio 1 + P². */
  public static void main(String[] args) {
    Plant plant = Plant.of(ExactMatrix.parse("1"), ExactMatrix.parse("1"));
    Model model = plant.at(Precision.ofDigits(40));
    Regulator lqr = Regulator.of(model);
    System.out.println(lqr.p().get(0, 0).toBigDecimal(10)); // 1.618033989
    ComplexMatrix delta = lqr.delta().at(Complex.ONE.negate());
    System.out.println(delta.spectralNorm().toBigDecimal(10)); // 1.118033989
    GeneralTheorem theorem = GeneralTheorem.of(model);
    System.out.println(theorem.optimum().value().toBigDecimal(10)); // 3.618033989
  }
}
