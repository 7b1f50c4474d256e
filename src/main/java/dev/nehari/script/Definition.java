package dev.nehari.script;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** One assignment to a variable. Two of them are never equal, whatever they assign. */
final class Definition {
  /** How the value was written. */
  enum Form {
    FORMULA,
    LIST_OF_ROWS,
    /** As a console shows whole numbers. */
    DISPLAY,
    /** As a console shows decimals. */
    ROUNDED
  }

  private final int order;
  private final Value value;
  private final Form form;
  private final Set<Definition> inputs;
  private final List<String> functions;

  /** Takes its place among all definitions, and what its statement reads and calls. */
  Definition(int order, Value value, Form form, Set<Definition> inputs, List<String> functions) {
    this.order = order;
    this.value = value;
    this.form = form;
    this.inputs = inputs;
    this.functions = functions;
  }

  /** These definitions, and all that went into them. */
  static Set<Definition> behind(Collection<Definition> some) {
    Set<Definition> found = new HashSet<>(some);
    Deque<Definition> open = new ArrayDeque<>(some);
    while (!open.isEmpty()) {
      open.pop().inputs.stream().filter(found::add).forEach(open::push);
    }
    return found;
  }

  /** Those among these and behind them that pass the test, or that such a one went into. */
  static Set<Definition> following(Collection<Definition> some, Predicate<Definition> test) {
    Set<Definition> found = new HashSet<>();
    for (Definition next :
        behind(some).stream().sorted(Comparator.comparingInt(Definition::order)).toList()) {
      if (test.test(next) || next.inputs.stream().anyMatch(found::contains)) {
        found.add(next);
      }
    }
    return found;
  }

  int order() {
    return order;
  }

  Value value() {
    return value;
  }

  Form form() {
    return form;
  }

  Set<Definition> inputs() {
    return inputs;
  }

  List<String> functions() {
    return functions;
  }
}
