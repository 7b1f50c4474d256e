package dev.nehari.input;

import dev.nehari.base.InvalidInputException;
import dev.nehari.io.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Gives the names in a file their meaning. A name that would let a matrix fall back on its default
 * unnoticed is refused, and the other unknown ones are left out.
 */
final class PlantKeys {
  private static final List<String> NAMES =
      List.of("A", "Bu", "Bw", "Q", "R", "Ws", "Wu", "Ww", "name", "comment", "time");
  private static final Set<String> TEXTS = Set.of("name", "comment", "time");
  private static final Map<String, String> ALIASES = Map.of("b", "Bu", "b2", "Bu", "b1", "Bw");
  private static final Pattern LONG_FORM =
      Pattern.compile("(mat(rix)?|weights?|cost|lqr|state|input|control|dist(urbance)?|noise)");

  private final Map<String, Node> members = new HashMap<>();
  private final Map<String, Node> extras = new LinkedHashMap<>();
  private final Map<String, String> spellings = new HashMap<>();

  /**
   * Takes the matrices from the top of the document and, where A is not among them, from the one
   * struct that has it.
   */
  PlantKeys(Node document) {
    if (!(document instanceof Node.Group group)) {
      throw new InvalidInputException(
          "a plant must be an object with the matrices A and Bu, found " + document.kind());
    }
    sort(group);
    List<String> structs =
        extras.keySet().stream()
            .filter(
                key ->
                    extras.get(key) instanceof Node.Group inner
                        && inner.members().keySet().stream()
                            .anyMatch(name -> Keys.fold(name).equals("a")))
            .toList();
    if (!members.containsKey("A") && structs.size() > 1) {
      throw new InvalidInputException(
          "there are several plants, " + Keys.list(structs) + ": save one of them alone");
    }
    if (!members.containsKey("A")
        && structs.size() == 1
        && extras.remove(structs.get(0)) instanceof Node.Group inner) {
      sort(inner);
    }
    extras.forEach(this::requireHarmless);
  }

  private void sort(Node.Group group) {
    group
        .members()
        .forEach(
            (key, value) -> {
              String folded = Keys.fold(key);
              String name =
                  NAMES.stream()
                      .filter(known -> Keys.fold(known).equals(folded))
                      .findAny()
                      .orElse(ALIASES.get(folded));
              // A workspace may well have a vector of times.
              if (name == null
                  || (TEXTS.contains(name)
                      && (value instanceof Node.Table || value instanceof Node.Other))) {
                extras.put(key, value);
              } else if (members.put(name, value) != null) {
                throw new InvalidInputException(
                    name
                        + " is given twice, as \""
                        + spellings.get(name)
                        + "\" and as \""
                        + key
                        + "\"");
              } else {
                spellings.put(name, key);
              }
            });
  }

  private void requireHarmless(String key, Node value) {
    String folded = Keys.fold(key);
    // Where the matrices have capitals, a small n or s that is one number is a count or a variable.
    boolean small =
        !key.strip().matches("[NS].*") && isNumber(value) && !"a".equals(spellings.get("A"));
    if (folded.matches("[ns]") && !small) {
      throw new InvalidInputException(
          "\""
              + key
              + "\" would be a cross term x'"
              + key
              + "u in the cost, which is not supported. Remove it, or rename it if it is something"
              + " else");
    }
    List<String> meant =
        NAMES.stream()
            .filter(name -> !members.containsKey(name) && resembles(key, value, name))
            .toList();
    if (!meant.isEmpty()) {
      throw new InvalidInputException(
          "unknown key \""
              + key
              + "\": did you mean "
              + String.join(" or ", meant)
              + "? If it is something else, rename or remove it");
    }
  }

  private static boolean isNumber(Node value) {
    return value instanceof Node.Text
        || (value instanceof Node.Table table && table.rows() == 1 && table.columns() == 1);
  }

  private static boolean resembles(String key, Node value, String name) {
    String folded = Keys.fold(key);
    String target = Keys.fold(name);
    if (TEXTS.contains(name)) {
      return name.equals("time")
          && value instanceof Node.Text text
          && text.text().strip().equalsIgnoreCase("continuous");
    }
    if (name.startsWith("W")) {
      return key.startsWith("W") && folded.length() > 1 && isOneEditFrom(folded, target);
    }
    return folded.equals(new StringBuilder(target).reverse().toString())
        || (folded.startsWith(target.substring(0, 1))
            && (isOneEditFrom(folded, target) || LONG_FORM.matcher(folded.substring(1)).matches()))
        || (target.length() > 1
            && folded.length() == 2
            && folded.endsWith(target.substring(1))
            && key.matches("[VNGH].*"));
  }

  /** Whether one character more, or one other, makes the difference. */
  private static boolean isOneEditFrom(String typed, String target) {
    return typed.length() <= target.length() + 1
        && IntStream.range(0, typed.length())
            .anyMatch(
                i -> {
                  String without = typed.substring(0, i) + typed.substring(i + 1);
                  return without.equals(target)
                      || (i < target.length()
                          && without.equals(target.substring(0, i) + target.substring(i + 1)));
                });
  }

  /** The values by their proper names. */
  Map<String, Node> members() {
    return members;
  }

  /** The names that were left out. */
  List<String> extras() {
    return List.copyOf(extras.keySet());
  }
}
