package dev.nehari.io;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a plant of a document. */
@Internal
public final class PlantReader {
  private static final Map<String, String> ALIASES = Map.of("B", "Bu", "B2", "Bu", "B1", "Bw");
  private static final List<String> NAMES =
      List.of("A", "Bu", "Bw", "Q", "R", "name", "comment", "time");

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
  public static Plant read(Source source) {
    return source.interpret(document -> read(document, source.stem()));
  }

  /** The plant in a document. */
  public static Plant read(Node document, String defaultName) {
    return new PlantReader(document).plant(defaultName);
  }

  private Plant plant(String defaultName) {
    if (!text("time", "discrete").equals("discrete")) {
      throw new InvalidInputException("time must be \"discrete\": sample a continuous plant first");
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
    return plant;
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
