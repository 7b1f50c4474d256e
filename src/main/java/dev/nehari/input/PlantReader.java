package dev.nehari.input;

import dev.nehari.base.Choices;
import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.io.Node;
import dev.nehari.io.Source;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;
import dev.nehari.system.Sampling;
import dev.nehari.system.Signal;
import dev.nehari.system.Weight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Makes a plant of a document. */
@Internal
public final class PlantReader {
  private final Map<String, Node> members;
  private final List<String> extras;

  private PlantReader(Node document) {
    PlantKeys keys = new PlantKeys(document);
    members = keys.members();
    extras = keys.extras();
  }

  /** The plant in a file, or in standard input. */
  public static Plant read(Source source, Optional<Sampling> sampling) {
    List<String> notes = new ArrayList<>();
    Plant plant =
        source.interpret(
            document -> new PlantReader(document).plant(source.stem(), sampling), notes::add);
    for (String note : notes) {
      plant = plant.withNote(note);
    }
    return plant;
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
    if (!extras.isEmpty()) {
      plant = plant.withNote("Left out, as no part of a plant: " + Keys.list(extras) + ".");
    }
    return sampling.isPresent() ? plant.sampled(sampling.get()) : plant;
  }

  private Weight weight(String name, int size) {
    if (!(members.get(name) instanceof Node.Group filter)) {
      return Weight.of(required(name).asWeight(size));
    }
    Map<String, Node> parts = new HashMap<>();
    filter
        .members()
        .forEach((key, value) -> parts.put(Keys.fold(key).toUpperCase(Locale.ROOT), value));
    if (filter.members().size() != parts.size()
        || !parts.keySet().equals(Set.of("A", "B", "C", "D"))) {
      throw new InvalidInputException(
          name
              + " must be a matrix, or a filter with just A, B, C and D, found "
              + String.join(", ", filter.members().keySet()));
    }
    Function<String, MatrixField> part =
        key -> MatrixField.of(name + "." + key, Objects.requireNonNull(parts.get(key)));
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
      throw new InvalidInputException(
          name
              + " is missing: a plant needs at least A and Bu"
              + (extras.isEmpty()
                  ? ""
                  : ". The file has "
                      + Keys.list(extras)
                      + ": save the matrices by those names, and not as an object"));
    }
    if (node instanceof Node.Table table) {
      Limits.requireDimension(name + "'s rows or columns", Math.max(table.rows(), table.columns()));
    }
    return MatrixField.of(name, node);
  }

  private String text(String name, String otherwise) {
    return members.containsKey(name) ? new Node.Group(members).text(name) : otherwise;
  }
}
