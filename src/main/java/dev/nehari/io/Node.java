package dev.nehari.io;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value read from a file, before it is given a meaning. */
@Internal
public sealed interface Node {
  /** What kind of thing it is, for a message. */
  String kind();

  /** The member of this name, if this is a group that has it. */
  default Optional<Node> member(String name) {
    return this instanceof Group group
        ? Optional.ofNullable(group.members().get(name))
        : Optional.empty();
  }

  /** A member that must be text. */
  default String text(String name) {
    Node value = member(name).orElseThrow(() -> new InvalidInputException(name + " is missing"));
    if (value instanceof Text text) {
      return text.text();
    }
    throw new InvalidInputException(name + " must be text, found " + value.kind());
  }

  /**
   * Named values, in the order of the file.
   *
   * @param members the values by name
   */
  record Group(Map<String, Node> members) implements Node {
    @Override
    public String kind() {
      return "an object";
    }
  }

  /**
   * A list.
   *
   * @param items its items
   */
  record Items(List<Node> items) implements Node {
    @Override
    public String kind() {
      return "a list";
    }
  }

  /**
   * A string or a number, as it was written.
   *
   * @param text its characters
   */
  record Text(String text) implements Node {
    @Override
    public String kind() {
      return "text";
    }
  }

  /**
   * Anything else, such as true or null.
   *
   * @param kind what it is
   */
  record Other(String kind) implements Node {}
}
