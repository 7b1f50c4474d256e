package dev.nehari.golden;

import dev.nehari.base.Choices;
import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.document.Documents;
import dev.nehari.generator.Family;
import dev.nehari.input.MatrixField;
import dev.nehari.input.PlantReader;
import dev.nehari.io.JsonReader;
import dev.nehari.io.JsonWriter;
import dev.nehari.io.Node;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Matrix;
import dev.nehari.solver.Effort;
import dev.nehari.system.Hypotheses;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A plant of the golden vectors, before anything is computed.
 *
 * @param id a name that stays the same, whose part before the slash is the family
 * @param comment the mistake that it is there to catch
 * @param plant the plant's document, which for an invalid plant may not even have fitting shapes
 */
@Internal
public record Case(String id, String comment, Node plant) {
  /** The name that selects every family but the ill-conditioned ones. */
  public static final String WELL_CONDITIONED = "well-conditioned";

  private static final Set<String> ILL_CONDITIONED =
      Set.of(Family.GRADED.id(), Family.NEARLY_UNSTABILISABLE.id(), "ladder");

  /** Whether an id is of a family that is built to make a method lose digits. */
  public static boolean isIllConditioned(String id) {
    return ILL_CONDITIONED.contains(familyOf(id));
  }

  /** The case of a plant. */
  public static Case of(String id, String comment, Plant plant) {
    return new Case(
        id, comment, JsonReader.read(JsonWriter.write(Documents.of(plant.withName(id)))));
  }

  /**
   * The plant, or for a sampled one the nearest in binary64, since a vector's inputs must be exact.
   */
  public static Plant discrete(Plant plant) {
    if (plant.sampling().isEmpty()) {
      return plant;
    }
    Model model = plant.at(Effort.of(plant, 40).start());
    Function<Matrix, ExactMatrix> rounded =
        matrix -> ExactMatrix.of(ExactMatrix.of(matrix).toDoubles());
    return Plant.of(rounded.apply(model.a()), rounded.apply(model.bu()))
        .withBw(rounded.apply(model.bw()))
        .withQ(plant.q())
        .withR(plant.r())
        .withName(plant.name())
        .withNote(
            "The vector of "
                + plant.name()
                + " is that of its sampled A, Bu and Bw rounded to binary64.");
  }

  public String family() {
    return familyOf(id);
  }

  /** The family of an id. */
  public static String familyOf(String id) {
    return id.contains("/") ? id.substring(0, id.indexOf('/')) : id;
  }

  /** The plant. Throws {@link InvalidInputException} if its shapes do not fit. */
  public Plant read() {
    return PlantReader.read(plant, id);
  }

  /** Why the plant must be refused, if it must. */
  public Optional<String> refusal() {
    try {
      Plant read = read();
      Hypotheses.require(read);
      Reduction.of(read);
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The five matrices by name, whether or not their shapes fit. */
  public Map<String, ExactMatrix> matrices() {
    Map<String, ExactMatrix> matrices = new LinkedHashMap<>();
    for (String name : List.of("A", "Bu", "Bw", "Q", "R")) {
      matrices.put(
          name,
          MatrixField.of(
                  name,
                  plant
                      .member(name)
                      .orElseThrow(
                          () -> new InvalidInputException(id + ": " + name + " is missing")))
              .matrix());
    }
    return Collections.unmodifiableMap(matrices);
  }

  /** The cases with these families or ids, or all if none is named. */
  public static List<Case> select(List<Case> all, List<String> names) {
    for (String name : names) {
      if (all.stream().noneMatch(item -> item.id.equals(name))) {
        Choices.named(
            "family",
            name,
            Stream.concat(all.stream().map(Case::family).distinct(), Stream.of(WELL_CONDITIONED))
                .toList(),
            family -> family);
      }
    }
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return all.stream()
        .filter(
            item ->
                names.isEmpty()
                    || names.contains(item.id)
                    || lower.contains(item.family().toLowerCase(Locale.ROOT))
                    || (lower.contains(WELL_CONDITIONED) && !isIllConditioned(item.id)))
        .toList();
  }
}
