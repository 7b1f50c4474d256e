package dev.nehari.script;

import dev.nehari.base.Internal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The variables that a script leaves, and what its statements say about them. A name always stands
 * for the variable's last value.
 */
@Internal
public final class Script {
  /** What a saved workspace says of its variables' past: nothing. */
  public static final Script NONE = new Script(new Scope());

  /**
   * A call of a function.
   *
   * @param function its name, without a module's
   * @param line where it stands
   * @param arguments for each the name of the variable, or "" where it is something else
   */
  public record Call(String function, int line, List<String> arguments) {}

  private final Scope scope;
  private final Map<String, Definition> variables;

  private Script(Scope scope) {
    this.scope = scope;
    variables = scope.variables();
  }

  /** Reads MATLAB's or Octave's language, or Python's where the text uses NumPy. */
  public static Script of(String text) {
    return new Script(
        NumpyScript.recognises(text) ? NumpyScript.read(text) : MatlabScript.read(text));
  }

  /** Whether there is a script at all, and not only what it left. */
  public boolean hasStatements() {
    return !variables.isEmpty();
  }

  /** The values, with a struct's fields by their dotted names. */
  public Map<String, Value> values() {
    Map<String, Value> values = new LinkedHashMap<>();
    variables.forEach((name, definition) -> values.put(name, scope.valueOf(definition)));
    return values;
  }

  /** Why the script may have further variables, such as those of a load. */
  public Optional<String> hidden() {
    return scope.hidden().map(Value.Unknown::reason);
  }

  /** The variables that went into this one. */
  public Set<String> inputsOf(String name) {
    Set<Definition> behind = Definition.behind(find(name).map(Definition::inputs).orElse(Set.of()));
    return variables.keySet().stream()
        .filter(other -> behind.contains(variables.get(other)))
        .collect(Collectors.toSet());
  }

  /** The first function in the variable's own statement, or "". */
  public String makerOf(String name) {
    return find(name).flatMap(definition -> definition.functions().stream().findFirst()).orElse("");
  }

  /** Whether its own statement reads no variable but single numbers. */
  public boolean readsOnlyNumbers(String name) {
    return find(name).map(Definition::inputs).orElse(Set.of()).stream()
        .allMatch(
            input -> input.value() instanceof Value.Numbers x && Arithmetic.isScalar(x.matrix()));
  }

  /** The variables that come, however indirectly, from a call of one of these functions. */
  public Set<String> resultsOf(Set<String> functions) {
    Set<Definition> results =
        Definition.following(
            variables.values(), made -> made.functions().stream().anyMatch(functions::contains));
    return variables.keySet().stream()
        .filter(name -> results.contains(variables.get(name)))
        .collect(Collectors.toSet());
  }

  /** Whether the variable serves as a size, or as the end of a range or a loop. */
  public boolean isCount(String name) {
    return find(name).filter(scope::isCount).isPresent();
  }

  /** Whether it was written as [[1, 2], [3, 4]], which MATLAB itself takes for one row. */
  public boolean isListOfRows(String name) {
    return find(name).filter(made -> made.form() == Definition.Form.LIST_OF_ROWS).isPresent();
  }

  /** Whether it rests on decimals that a console showed, and so has rounded. */
  public boolean isRounded(String name) {
    return Definition.behind(find(name).stream().toList()).stream()
        .anyMatch(made -> made.form() == Definition.Form.ROUNDED);
  }

  /** The calls of these functions that this variable went into. */
  public List<Call> callsOn(String name, Set<String> functions) {
    List<Scope.Use> uses =
        scope.uses().stream().filter(use -> functions.contains(use.function())).toList();
    Set<Definition> following =
        Definition.following(
            uses.stream().flatMap(use -> use.read().stream()).toList(),
            made -> made.equals(variables.get(name)));
    Map<Definition, String> names = new HashMap<>();
    variables.forEach((key, definition) -> names.put(definition, key));
    return uses.stream()
        .filter(use -> use.read().stream().anyMatch(following::contains))
        .map(
            use ->
                new Call(
                    use.function(),
                    use.line(),
                    use.arguments().stream()
                        .map(argument -> argument.map(names::get).orElse(""))
                        .toList()))
        .toList();
  }

  private Optional<Definition> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }
}
