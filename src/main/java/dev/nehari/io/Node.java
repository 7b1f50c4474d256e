package dev.nehari.io;

import dev.nehari.base.Internal;
import java.util.List;
import java.util.Map;

/** A value read from a file, before it is given a meaning. */
@Internal
public sealed interface Node {
  /** What kind of thing it is, for a message. */
  String kind();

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
