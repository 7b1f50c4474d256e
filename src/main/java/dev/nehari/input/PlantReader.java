package dev.nehari.input;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.io.Node;
import dev.nehari.io.Source;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.system.Plant;
import dev.nehari.system.Sampling;
import dev.nehari.system.Signal;
import dev.nehari.system.Weight;
import java.util.ArrayList;
import java.util.Collection;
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
  private final Inventory file;
  private final Statements statements;
  private final Spellings spellings;
  private final Leftovers leftovers;
  private final Optional<Sampling> sampling;

  private PlantReader(Node document, Optional<Sampling> sampling, Collection<String> ignored) {
    this.sampling = sampling;
    file = new Inventory(document, ignored);
    statements = new Statements(file);
    spellings = new Spellings(file, statements);
    leftovers = new Leftovers(file, statements, sampling.isPresent());
  }

  /** The plant in a file, or in standard input. */
  public static Plant read(Source source, Optional<Sampling> sampling) {
    return read(source, sampling, List.of());
  }

  /** The same, without the variables of these names. */
  public static Plant read(Source source, Optional<Sampling> sampling, Collection<String> ignored) {
    List<String> notes = new ArrayList<>();
    Plant plant =
        source.interpret(
            document ->
                new PlantReader(document, sampling, ignored).plant(source.stem().orElse("plant")),
            notes::add,
            FolderLayout.PLANT);
    return withNotes(plant, notes);
  }

  /** The discrete plant in a document. */
  public static Plant read(Node document, String defaultName) {
    return new PlantReader(document, Optional.empty(), List.of()).plant(defaultName);
  }

  private static Plant withNotes(Plant plant, List<String> notes) {
    Plant noted = plant;
    for (String note : notes) {
      noted = noted.withNote(note);
    }
    return noted;
  }

  private Plant plant(String defaultName) {
    String name = text("name").orElse(defaultName);
    List<Variable> comments = texts("comment");
    comments.forEach(file::use);
    Optional<String> time = text("time");
    Plant plant = dynamics().withName(name);
    new Timing(file, statements, sampling.isPresent()).require(time);
    plant = withCost(plant);
    for (Signal signal : Signal.values()) {
      Role role = Role.named(signal.key()).orElseThrow();
      Optional<Variable> weight = find(role, plant);
      if (weight.isPresent()) {
        plant = plant.withWeight(signal, weight(weight.get(), role.id(), plant.size(signal)));
      }
    }
    leftovers.requireHarmless(plant.states(), plant.inputs());
    leftovers.requireDefaultsMeant();
    List<Variable> rounded =
        file.roles().values().stream().filter(v -> file.script().isRounded(v.path())).toList();
    if (!rounded.isEmpty()) {
      file.note("As a console shows them, and so rounded: " + Inventory.names(rounded) + ".");
    }
    plant = withNotes(plant, file.notes());
    return sampling.isPresent() ? plant.sampled(sampling.get()) : plant;
  }

  private Plant dynamics() {
    spellings.choose(Role.A, file.free(Role.A));
    spellings.choose(Role.BU, file.free(Role.BU));
    List<Variable> ad = file.free(variable -> variable.isNamed("Ad"));
    List<Variable> bd = file.free(variable -> variable.isNamed("Bd"));
    if (file.roles().isEmpty() && !ad.isEmpty() && !bd.isEmpty()) {
      spellings.choose(Role.A, ad);
      spellings.choose(Role.BU, bd);
      file.note("Ad and Bd are taken for A and Bu.");
    }
    ExactMatrix a = required(Role.A).matrix();
    required(Role.BU);
    Plant plant = Plant.of(a, inputs(Role.BU, a.rows()));
    return find(Role.BW, plant).isPresent() ? plant.withBw(inputs(Role.BW, a.rows())) : plant;
  }

  /** Where [[1, 2], [3, 4]] does not fit as two rows, it is MATLAB's one row. */
  private ExactMatrix inputs(Role role, int states) {
    ExactMatrix b = required(role).withRows(states);
    int width = b.columns();
    if (b.rows() == states || !file.script().isListOfRows(file.get(role).orElseThrow().path())) {
      return b;
    }
    int length = b.rows() * width;
    return states == 1 || states == length
        ? ExactMatrix.of(states, length / states, (i, j) -> b.get((i + j) / width, (i + j) % width))
        : b;
  }

  private Plant withCost(Plant dynamics) {
    Plant plant = dynamics;
    if (find(Role.Q, plant).isPresent()) {
      plant = plant.withQ(required(Role.Q).asWeight(plant.states()));
    }
    if (find(Role.R, plant).isPresent()) {
      plant = plant.withR(required(Role.R).asWeight(plant.inputs()));
    }
    OutputCost outputs = new OutputCost(file, statements, spellings);
    plant = outputs.applyTo(plant);
    Namesakes namesakes = new Namesakes(file, statements, plant);
    spellings.choose(Role.S, namesakes.crossTerms());
    spellings.choose(Role.E, namesakes.descriptors());
    if (file.get(Role.S).isPresent()) {
      Plant crossed = plant.withS(required(Role.S).withRows(plant.states()));
      if (plant.outputs().isPresent()) {
        outputs.requireSame(Role.S, crossed.s(), plant.s(), "C1'D12");
      } else {
        plant = crossed;
        mention(Role.S, "the cross term 2x'Su of the cost");
      }
    }
    if (file.get(Role.E).isPresent()) {
      plant = withDescriptor(plant);
    }
    return plant;
  }

  private Plant withDescriptor(Plant plant) {
    mention(Role.E, "that of E x⁺ = A x + Bu u + Bw w");
    ExactMatrix e = required(Role.E).matrix();
    try {
      return plant.withE(e);
    } catch (InvalidInputException singular) {
      throw new InvalidInputException(
          singular.getMessage()
              + ". If it is the disturbance's matrix, name it Bw. To leave it out, give --ignore "
              + file.get(Role.E).orElseThrow().path(),
          singular);
    }
  }

  /** In a workspace, the name might have been meant otherwise. */
  private void mention(Role role, String meaning) {
    String name = file.get(role).orElseThrow().path();
    if (file.isWorkspace()) {
      file.note(name + " is taken for " + meaning + ". If it is not, give --ignore " + name + ".");
    }
  }

  private Optional<Variable> find(Role role, Plant plant) {
    spellings.choose(role, spellings.meant(role, plant.states(), plant.inputs()));
    return file.get(role);
  }

  private static Weight weight(Variable variable, String name, int size) {
    if (!(variable.node() instanceof Node.Group filter)) {
      return Weight.of(variable.field(name).asWeight(size));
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

  private MatrixField required(Role role) {
    if (file.get(role).isPresent()) {
      return file.field(role).orElseThrow();
    }
    leftovers.requireHarmless(Role.ANY, Role.ANY);
    List<Variable> others = file.free(variable -> true);
    throw new InvalidInputException(
        role.id()
            + " is missing: a plant needs at least A and Bu"
            + file.script()
                .hidden()
                .map(reason -> ". In " + reason)
                .orElse(
                    others.isEmpty()
                        ? ""
                        : ". The file has "
                            + Inventory.names(others)
                            + ": save the matrices by those names, and not as an object"));
  }

  /** A workspace may well have a vector of times. */
  private List<Variable> texts(String name) {
    return file.free(
        variable ->
            variable.isNamed(name)
                && (variable.node() instanceof Node.Text
                    || variable.node() instanceof Node.Group
                    || (variable.node() instanceof Node.Items && !name.equals("time"))));
  }

  private Optional<String> text(String name) {
    List<Variable> named = texts(name);
    if (named.size() > 1) {
      throw new InvalidInputException(name + " is given twice, as " + Inventory.names(named));
    }
    named.forEach(file::use);
    return named.stream()
        .findAny()
        .map(variable -> new Node.Group(Map.of(name, variable.node())).text(name));
  }
}
