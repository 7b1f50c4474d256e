package dev.nehari.script;

import dev.nehari.base.InvalidInputException;
import dev.nehari.script.Statement.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variables so far, a struct's fields by their dotted names, and what each was made of. */
final class Scope {
  private static final Set<String> SIZED =
      Set.of("zeros", "ones", "eye", "rand", "randn", "cell", "linspace", "range");

  private static final Set<String> MEASURING = Set.of("size", "length", "numel", "len");

  /** How many links from a variable to another may be kept, which bounds the work on them. */
  private static final long MOST_LINKS = 20_000_000;

  private static final int LINKS_OF_A_STATEMENT = 10;

  /** A call, with the definitions that are its arguments as they stand. */
  record Use(
      String function, int line, List<Optional<Definition>> arguments, Set<Definition> read) {}

  private final NavigableMap<String, Definition> variables = new TreeMap<>();
  private final List<Use> uses = new ArrayList<>();
  private final Set<Definition> counts = new HashSet<>();
  private Set<Definition> read = Set.of();
  private List<String> called = List.of();
  private long links;
  private int defined;
  private int hiddenBefore;
  private Value.@Nullable Unknown hidden;

  /** Notes what a statement reads and calls, for the definitions that it goes on to make. */
  void enter(Statement statement, int from) {
    read = new HashSet<>();
    called = new ArrayList<>();
    int sizesUpTo = statement.is(0, "for") ? statement.size() : 0;
    for (int token = from; token < statement.size(); token++) {
      if (statement.kind(token) != Kind.NAME) {
        continue;
      }
      String name = statement.text(token);
      Optional<Definition> variable = find(name);
      if (variable.isPresent()) {
        read.add(variable.get());
        boolean measured = MEASURING.contains(statement.text(token - 2));
        if ((token < sizesUpTo && !measured) || statement.is(token - 1, ":")) {
          counts.add(variable.get());
        }
      } else if (statement.is(token + 1, "(")) {
        String function = name.substring(name.lastIndexOf('.') + 1);
        called.add(function);
        uses.add(new Use(function, statement.line(), arguments(statement, token + 1), read));
        if (SIZED.contains(function)) {
          sizesUpTo = Math.max(sizesUpTo, statement.partner(token + 1));
        }
      }
    }
    link(called.size());
  }

  /** Counts work on this many variables of the present statement. */
  void link(long times) {
    links += times * (LINKS_OF_A_STATEMENT + read.size());
    if (links > MOST_LINKS) {
      throw new InvalidInputException(
          "the script is past the limit of work on one file. Run it, and save the matrices");
    }
  }

  private List<Optional<Definition>> arguments(Statement statement, int open) {
    List<Optional<Definition>> arguments = new ArrayList<>();
    for (int token = open + 1; !statement.is(token, ")"); token = statement.after(token)) {
      if (token == open + 1 || statement.is(token - 1, ",")) {
        arguments.add(
            statement.kind(token) == Kind.NAME && statement.isAny(token + 1, ",)")
                ? Optional.ofNullable(variables.get(statement.text(token)))
                : Optional.empty());
      }
    }
    return arguments;
  }

  /** The functions that the present statement calls. */
  List<String> called() {
    return called;
  }

  /** The variables that the present statement reads. */
  Set<Definition> read() {
    return read;
  }

  /** The variable of this name, or the one that it would be a field of. */
  Optional<Definition> find(String name) {
    return holder(name).map(variables::get);
  }

  private Optional<String> holder(String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      if (variables.containsKey(name.substring(0, end))) {
        return Optional.of(name.substring(0, end));
      }
    }
    return Optional.empty();
  }

  /** Whether this name is a variable, and not a field of one. */
  boolean has(String name) {
    return variables.containsKey(name);
  }

  boolean isStruct(String name) {
    return !fields(name).isEmpty();
  }

  private Map<String, Definition> fields(String name) {
    return variables.subMap(name + ".", name + "/");
  }

  Value valueOf(Definition definition) {
    return hidden != null && definition.order() < hiddenBefore ? hidden : definition.value();
  }

  void define(String name, Value value) {
    define(name, value, Definition.Form.FORMULA);
  }

  /** A field of an object leaves the object as unknown as it was. */
  void define(String name, Value value, Definition.Form form) {
    link(1);
    String holder = holder(name).orElse(name);
    if (holder.equals(name)) {
      fields(name).clear();
      variables.put(name, new Definition(defined++, value, form, read, called));
    } else if (find(holder).filter(old -> old.value() instanceof Value.Unknown).isEmpty()) {
      define(holder, new Value.Unknown(name + " is assigned, but " + holder + " is no struct"));
    }
  }

  /** Something has run that may have changed or defined any variable. */
  void hide(Value.Unknown reason) {
    hidden = reason;
    hiddenBefore = defined;
  }

  Optional<Value.Unknown> hidden() {
    return Optional.ofNullable(hidden);
  }

  void remove(String name) {
    variables.remove(name);
    fields(name).clear();
  }

  void removeAllBut(Collection<String> kept) {
    variables.keySet().removeIf(name -> !kept.contains(name.replaceFirst("\\..*", "")));
    hidden = kept.isEmpty() ? null : hidden;
  }

  /** The variables in the order of their last assignments. */
  Map<String, Definition> variables() {
    Map<String, Definition> ordered = new LinkedHashMap<>();
    variables.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().order()))
        .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
    return ordered;
  }

  List<Use> uses() {
    return uses;
  }

  boolean isCount(Definition definition) {
    return counts.contains(definition);
  }
}
