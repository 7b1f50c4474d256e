package dev.nehari.crosscheck;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.input.Keys;
import dev.nehari.input.MatrixField;
import dev.nehari.io.JsonReader;
import dev.nehari.io.JsonWriter;
import dev.nehari.io.Node;
import dev.nehari.matrix.ExactMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of another implementation for one plant: any of the members of a solution. Immutable.
 */
public final class Submission {
  static final List<String> CONTROLLER = List.of("A", "B", "C", "D", "Kx");

  /** Members that {@code solve} writes beside its numbers. */
  private static final Set<String> REMARKS =
      Set.of(
          "format",
          "name",
          "digits",
          "notes",
          "certified",
          "enclosure",
          "byagreement",
          "notunique",
          "samples",
          "comment",
          "objective",
          "objectives",
          "causal");

  private final Map<String, Node> members;
  private final List<String> ignored;
  private final @Nullable String refusal;

  private Submission(Map<String, Node> members, List<String> ignored, @Nullable String refusal) {
    this.members = members;
    this.ignored = ignored;
    this.refusal = refusal;
  }

  /** Nothing yet. An empty submission never passes. */
  public static Submission empty() {
    return new Submission(Map.of(), List.of(), null);
  }

  /** The right answer to a plant that breaks a hypothesis. */
  public static Submission refusal(String reason) {
    return new Submission(Map.of(), List.of(), reason);
  }

  /** With a quantity of {@code values}, or one of the controller's A, B, C, D and Kx, by rows. */
  public Submission with(String name, double[][] rows) {
    return with(
        name,
        new Node.Items(
            Arrays.stream(rows)
                .<Node>map(
                    row -> new Node.Items(Arrays.stream(row).mapToObj(Submission::number).toList()))
                .toList()));
  }

  /** The same in exact numbers, for an implementation with more digits. */
  public Submission with(String name, ExactMatrix matrix) {
    return with(name, JsonReader.read(JsonWriter.write(matrix)));
  }

  /** With a scalar, such as the ratio. */
  public Submission with(String name, double value) {
    return with(name, number(value));
  }

  private Submission with(String name, Node value) {
    Map<String, Node> more = new HashMap<>(members);
    more.put(
        canonical(name)
            .orElseThrow(
                () ->
                    new InvalidInputException("there is no quantity \"" + name + "\": " + names())),
        value);
    return new Submission(more, ignored, refusal);
  }

  private static Node number(double value) {
    return new Node.Text(
        Double.isFinite(value) ? new BigDecimal(value).toString() : Double.toString(value));
  }

  /** Reads a document, flat or nested. */
  @Internal
  public static Submission of(Node document) {
    if (!(document instanceof Node.Group group)) {
      throw new InvalidInputException(
          "a result must be an object of named numbers and matrices, found " + document.kind());
    }
    if (group.member("refused").isPresent()) {
      return refusal(
          group.member("refused").get() instanceof Node.Text reason
              ? reason.text()
              : "no reason given");
    }
    if (group.member("objective").filter(name -> !name.equals(new Node.Text("ratio"))).isPresent()
        || group.member("causal").filter(Submission::isTrue).isPresent()) {
      throw new InvalidInputException(
          "only the strictly causal competitive ratio can be checked, and this result is of another"
              + " objective or causal");
    }
    Map<String, Node> members = new HashMap<>();
    List<String> ignored = new ArrayList<>();
    collect(group, members, ignored);
    return new Submission(members, ignored, null);
  }

  private static boolean isTrue(Node flag) {
    return flag instanceof Node.Table
        ? !MatrixField.of("causal", flag).matrix().isZero()
        : flag.equals(new Node.Other("true"));
  }

  private static void collect(Node.Group group, Map<String, Node> members, List<String> ignored) {
    // Without C or Kx beside them, an A and a B are the plant's, saved along with the results.
    boolean controller =
        group.members().keySet().stream()
            .flatMap(key -> canonical(key).stream())
            .anyMatch(name -> name.equals("C") || name.equals("Kx"));
    group
        .members()
        .forEach(
            (key, value) -> {
              Optional<String> name =
                  canonical(key).filter(known -> controller || !CONTROLLER.contains(known));
              if (REMARKS.contains(Keys.fold(key).replaceFirst("(lower|upper)$", ""))) {
                return;
              }
              if (value instanceof Node.Group inner
                  && (group.members().size() == 1
                      || Set.of("values", "controller", "expected", "result", "results", "solution")
                          .contains(Keys.fold(key)))) {
                collect(inner, members, ignored);
              } else if (name.isEmpty()) {
                ignored.add(key);
              } else if (members.put(name.get(), value) != null) {
                throw new InvalidInputException(name.get() + " is given twice");
              }
            });
  }

  private static Optional<String> canonical(String key) {
    String folded = Keys.fold(key).replaceFirst("^(controller|values)[./]?(?=.)", "");
    return known().filter(name -> Keys.fold(name).equals(folded)).findFirst();
  }

  private static Stream<String> known() {
    return Stream.concat(
        Arrays.stream(Quantity.values())
            .filter(quantity -> quantity != Quantity.CONTROLLER)
            .map(Quantity::id),
        CONTROLLER.stream());
  }

  static String names() {
    return "the names are " + known().collect(Collectors.joining(", "));
  }

  Optional<String> refusal() {
    return Optional.ofNullable(refusal);
  }

  List<String> ignored() {
    return ignored;
  }

  List<Quantity> quantities() {
    return Arrays.stream(Quantity.values())
        .filter(
            quantity ->
                quantity == Quantity.CONTROLLER
                    ? CONTROLLER.stream().anyMatch(members::containsKey)
                    : members.containsKey(quantity.id()))
        .toList();
  }

  /**
   * A member as a matrix. One that is not made of finite numbers throws {@link
   * InvalidInputException}.
   */
  Optional<MatrixField> field(String name) {
    return Optional.ofNullable(members.get(name)).map(node -> MatrixField.of(name, node));
  }
}
