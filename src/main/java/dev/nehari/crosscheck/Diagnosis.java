package dev.nehari.crosscheck;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import dev.nehari.quantity.Quantity;
import dev.nehari.slip.Slip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Explains the first wrong quantity: by a known slip that gives the numbers found, or else by the
 * residual of its equation.
 */
final class Diagnosis {
  /** From the surest to the vaguest. The first that finds anything holds. */
  private static final List<Function<Suspect, List<String>>> SEARCHES =
      List.of(
          LocalSlips::inWriting,
          RiccatiSlips::otherRoot,
          Diagnosis::inTheChain,
          RiccatiSlips::continuous,
          OtherProblems::solved,
          LocalSlips::stoppedEarly,
          LocalSlips::fewDigits,
          OtherProblems::coordinates);

  private Diagnosis() {}

  /** The likely causes, as clauses. */
  static List<String> causes(Suspect suspect) {
    boolean shaped = suspect.found().shape().equals(suspect.right().shape());
    for (Function<Suspect, List<String>> search : shaped ? SEARCHES : SEARCHES.subList(0, 1)) {
      try {
        List<String> causes = search.apply(suspect);
        if (!causes.isEmpty()) {
          return causes;
        }
      } catch (UndecidedException brokeDown) {
        // A slip that breaks down on this plant did not give these numbers.
      }
    }
    return List.of();
  }

  static Explanation of(Suspect suspect, String name) {
    List<String> causes = causes(suspect);
    if (!causes.isEmpty()) {
      return new Explanation(causes, List.of(), "");
    }
    String opening =
        suspect.finding().digits() >= 3
            ? "Its leading digits are right, which points to a loose tolerance, a lower precision"
                + " (see --precision) or an unstable method."
            : "Its numbers match no known slip.";
    List<String> sentences = new ArrayList<>(List.of(opening));
    sentences.addAll(equation(suspect));
    return new Explanation(List.of(), sentences, name + opening);
  }

  private static List<String> inTheChain(Suspect suspect) {
    List<String> names =
        suspect.quantity() == Quantity.VALUE
            ? List.of(Quantity.VALUE.id(), "radius")
            : List.of(suspect.quantity().id());
    return Arrays.stream(Slip.values())
        .filter(
            slip ->
                names.stream()
                    .flatMap(name -> Stream.ofNullable(suspect.reference().slipped(slip).get(name)))
                    .anyMatch(suspect::matches))
        .map(Slip::sentence)
        .toList();
  }

  /** The equation, and what its residual on the user's own earlier numbers says. */
  private static List<String> equation(Suspect suspect) {
    Reference reference = suspect.reference();
    Quantity quantity = suspect.quantity();
    if (!reference.problem().hasEquationFor(quantity)) {
      return List.of();
    }
    boolean causal = reference.standard().isCausal();
    Map<Quantity, Matrix> own = new EnumMap<>(Quantity.class);
    reference.problem().route().sources(quantity, causal).stream()
        .filter(suspect.given()::containsKey)
        .forEach(source -> own.put(source, suspect.given().get(source)));
    List<String> earlier = own.keySet().stream().map(Quantity::id).toList();
    own.put(quantity, suspect.found());
    String statement = "It must satisfy " + text(reference, quantity) + ".";
    try {
      Matrix side = new Equations(reference, own).rightSide(quantity);
      Real scale = side.maxAbs().max(suspect.found().maxAbs()).max(reference.scale(quantity));
      double digits = reference.digits(side.minus(suspect.found()).maxAbs(), scale);
      return List.of(
          statement,
          (earlier.isEmpty()
                  ? "With the right earlier quantities"
                  : "With your own " + String.join(", ", earlier))
              + ", its relative residual is about "
              + Figures.error(digits)
              + (digits < suspect.finding().required()
                  ? ": so the fault is in this formula or its solver"
                      + (hasUnseenSources(reference, quantity, own)
                          ? ", or in a quantity that you did not give."
                          : ".")
                  : ": so the formula is right, and it magnifies an error that it inherits."));
    } catch (UndecidedException singular) {
      return List.of(statement);
    }
  }

  private static boolean hasUnseenSources(
      Reference reference, Quantity quantity, Map<Quantity, Matrix> own) {
    return reference.problem().route().sources(quantity, reference.standard().isCausal()).stream()
        .anyMatch(source -> reference.has(source) && !own.containsKey(source));
  }

  /** The quantity's equation, with those of the symbols in it that a result does not hold. */
  private static String text(Reference reference, Quantity quantity) {
    var equations = reference.problem().route().equations(reference.standard().isCausal());
    var equation = Objects.requireNonNull(equations.get(quantity));
    String own = (quantity == Quantity.VALUE ? "value = " : "") + equation.text();
    List<String> symbols = new ArrayList<>();
    equation.parents().stream()
        .filter(parent -> !reference.has(parent))
        .forEach(parent -> symbols.add(Objects.requireNonNull(equations.get(parent)).text()));
    if (own.contains("Λ")) {
      symbols.add("Λ = (R + Bu'P Bu)⁻¹Bu'");
    }
    if (own.contains("H⁻¹")) {
      symbols.add("H = R + Bu'P Bu");
    }
    return own + (symbols.isEmpty() ? "" : ", where " + String.join(" and ", symbols));
  }
}
