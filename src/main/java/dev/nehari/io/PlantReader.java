package dev.nehari.io;

import dev.nehari.base.Choices;
import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;
import dev.nehari.system.Sampling;
import dev.nehari.system.Signal;
import dev.nehari.system.Weight;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Makes a plant of a document. */
@Internal
public final class PlantReader {
  private static final Map<String, String> ALIASES = Map.of("B", "Bu", "B2", "Bu", "B1", "Bw");
  private static final List<String> NAMES =
      List.of("A", "Bu", "Bw", "Q", "R", "Ws", "Wu", "Ww", "name", "comment", "time");

  private final Map<String, Node> members = new HashMap<>();

  private PlantReader(Node document) {
    if (!(document instanceof Node.Group group)) {
      throw new InvalidInputException(
          "a plant must be an object with the matrices A and Bu, found " + document.kind());
    }
    group
        .members()
        .forEach(
            (key, value) -> {
              String name = ALIASES.getOrDefault(key, key);
              if (!NAMES.contains(name)) {
                throw new InvalidInputException(
                    "unknown key \""
                        + key
                        + "\": a plant has A, Bu, Bw, Q, R, name, comment and time");
              }
              if (members.put(name, value) != null) {
                throw new InvalidInputException(
                    name + " is given twice, the second time as \"" + key + "\"");
              }
            });
  }

  /** The plant in a file, or in standard input. */
  public static Plant read(Source source, Optional<Sampling> sampling) {
    return source.interpret(document -> new PlantReader(document).plant(source.stem(), sampling));
  }

  /** The discrete plant in a document. */
  public static Plant read(Node document, String defaultName) {
    return new PlantReader(document).plant(defaultName, Optional.empty());
  }

  private Plant plant(String defaultName, Optional<Sampling> sampling) {
    String time =
        Choices.named(
            "time",
            text("time", sampling.isPresent() ? "continuous" : "discrete").strip(),
            List.of("continuous", "discrete"),
            name -> name);
    if (time.equals("continuous") != sampling.isPresent()) {
      throw new InvalidInputException(
          sampling.isPresent()
              ? "the plant says that it is discrete, so --dt cannot sample it"
              : "the plant is continuous: give a sampling step with --dt");
    }
    ExactMatrix a = required("A").matrix();
    Plant plant =
        Plant.of(a, required("Bu").withRows(a.rows())).withName(text("name", defaultName));
    if (members.containsKey("Bw")) {
      plant = plant.withBw(required("Bw").withRows(a.rows()));
    }
    if (members.containsKey("Q")) {
      plant = plant.withQ(required("Q").asWeight(plant.states()));
    }
    if (members.containsKey("R")) {
      plant = plant.withR(required("R").asWeight(plant.inputs()));
    }
    for (Signal signal : Signal.values()) {
      if (members.containsKey(signal.key())) {
        plant = plant.withWeight(signal, weight(signal.key(), plant.size(signal)));
      }
    }
    return sampling.isPresent() ? plant.sampled(sampling.get()) : plant;
  }

  private Weight weight(String name, int size) {
    if (!(members.get(name) instanceof Node.Group filter)) {
      return Weight.of(required(name).asWeight(size));
    }
    if (!filter.members().keySet().equals(Set.of("A", "B", "C", "D"))) {
      throw new InvalidInputException(
          name
              + " must be a matrix, or a filter with just A, B, C and D, found "
              + String.join(", ", filter.members().keySet()));
    }
    Function<String, MatrixField> part =
        key -> MatrixField.of(name + "." + key, filter.member(key).orElseThrow());
    ExactMatrix a = part.apply("A").matrix();
    return Weight.filter(
        a,
        part.apply("B").withRows(a.rows()),
        part.apply("C").withRows(size),
        part.apply("D").asWeight(size));
  }

  private MatrixField required(String name) {
    Node node = members.get(name);
    if (node == null) {
      throw new InvalidInputException(name + " is missing: a plant needs at least A and Bu");
    }
    return MatrixField.of(name, node);
  }

  private String text(String name, String otherwise) {
    return members.containsKey(name) ? new Node.Group(members).text(name) : otherwise;
  }
}
