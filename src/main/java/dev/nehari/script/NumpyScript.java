package dev.nehari.script;

import dev.nehari.script.Statement.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Goes through the statements of Python. Any function or subscript may change an array in place,
 * and with it each that shares its entries, so only those known not to are passed over.
 */
final class NumpyScript {
  private static final Pattern USE =
      Pattern.compile(
          "(?m)^(?:import numpy|from numpy|[^%#'\"=\n]*+=[^%#'\"\n]*?"
              + "(?:\\b(?:np|numpy)\\.\\w++\\(|\\barray\\(\\[))");
  private static final Pattern BLOCK =
      Pattern.compile("if|elif|else|for|while|with|try|except|finally|def|class");
  private static final Pattern ANYTHING = Pattern.compile("exec|globals|locals|vars");
  private static final Pattern IN_PLACE =
      Pattern.compile("fill|fill_diagonal|put|putmask|copyto|itemset|shuffle");
  private static final Pattern READS =
      Pattern.compile("print|assert|plt\\..*|.*\\bsave\\w*|display|return");

  private static final Pattern VIEW =
      Pattern.compile(
          "as\\w+|atleast_\\w+|mat|transpose|swapaxes|reshape|ravel|squeeze|view|diag\\w*|flip\\w*"
              + "|\\w?split|real|dict");
  private static final int MOST_SHARING = 100;

  private final Meter meter = new Meter();
  private final Scope scope = new Scope();
  private final Map<Definition, NumpyFormula.Array> arrays = new HashMap<>();

  /** For each name, all that may share its entries, itself among them. */
  private final Map<String, Set<String>> shared = new HashMap<>();

  private final Set<String> ownFunctions = new HashSet<>();
  private boolean inBlock;
  private int blockLine;

  private NumpyScript() {}

  static boolean recognises(String text) {
    return (text.contains("np.") || text.contains("numpy") || text.contains("array(["))
        && USE.matcher(text).find();
  }

  static Scope read(String text) {
    NumpyScript script = new NumpyScript();
    Lexer lexer = new Lexer(text, true);
    for (Optional<Statement> next = lexer.next(); next.isPresent(); next = lexer.next()) {
      script.statement(next.get());
    }
    return script.scope;
  }

  private void statement(Statement statement) {
    boolean opens = BLOCK.matcher(statement.text(0)).matches();
    inBlock = opens || (inBlock && (statement.isIndented() || statement.line() == blockLine));
    blockLine = opens ? statement.line() : blockLine;
    if (statement.is(0, "def")) {
      ownFunctions.add(statement.text(1));
    }
    int operator = Targets.operator(statement);
    boolean plain = operator == 1 && statement.is(1, "=") && statement.kind(0) == Kind.NAME;
    scope.enter(statement, plain ? 2 : 0);
    Value.Unknown changed =
        new Value.Unknown(
            "line "
                + statement.line()
                + ": this statement may change it, and nothing is executed. Run the script, and"
                + " save the matrices");
    if (scope.called().stream().anyMatch(name -> ANYTHING.matcher(name).matches())
        || (statement.is(0, "from")
            && statement.is(statement.size() - 1, "*")
            && !statement.text(1).matches("(numpy|scipy|control|math|matplotlib|pylab)\\b.*"))) {
      scope.hide(changed);
    }
    Set<String> bound = bound(statement, operator);
    for (String name : changedInPlace(statement, operator, plain)) {
      shared.getOrDefault(name, Set.of(name)).forEach(other -> scope.define(other, changed));
    }
    if (plain) {
      share(statement, changed);
    }
    if (plain && !inBlock && bound.size() == 1 && !statement.text(0).contains(".")) {
      assign(statement);
    } else {
      bound.forEach(name -> scope.define(name.replaceFirst("\\..*", ""), changed));
    }
  }

  /** The names outside subscripts and calls that stand before an =, or that a keyword binds. */
  private Set<String> bound(Statement statement, int operator) {
    int end = statement.is(0, "del") || statement.is(0, "from") ? statement.size() : 0;
    for (int token = 0; token < statement.size(); token = statement.after(token)) {
      boolean loop = statement.is(0, "for") && statement.is(token, "in") && end == 0;
      end = loop || Targets.isAssignment(statement, token) ? token : end;
    }
    Set<String> names = new LinkedHashSet<>();
    for (int token = 0; token < statement.size(); token++) {
      if (statement.kind(token) != Kind.NAME) {
        continue;
      }
      String name = statement.text(token);
      boolean keyword = BLOCK.matcher(name).matches() || name.matches("del|from|import|in|as");
      boolean named = name.length() <= 3 || !statement.is(0, "from");
      if ((token < end && !keyword && named && !(token == 1 && statement.is(0, "from")))
          || (statement.is(token - 1, "as") && statement.is(0, "with"))
          || statement.is(token + 1, ":=")) {
        names.add(name);
      }
      if (token < end && operator < statement.size() && statement.isAny(token + 1, "[(")) {
        token = statement.partner(token + 1);
      }
    }
    return names;
  }

  private Set<String> changedInPlace(Statement statement, int operator, boolean plain) {
    boolean any =
        (operator == statement.size()
                && !scope.called().isEmpty()
                && !BLOCK.matcher(statement.text(0)).matches()
                && !READS.matcher(statement.text(0)).matches())
            || scope.called().stream()
                .anyMatch(name -> ownFunctions.contains(name) || IN_PLACE.matcher(name).matches());
    for (int token = 0; token < statement.size(); token++) {
      any |= statement.is(token, "out") && statement.is(token + 1, "=") && token > 0;
    }
    Set<String> names = new LinkedHashSet<>();
    if (operator < statement.size() && !(plain && !statement.text(0).contains("."))) {
      bound(statement, operator).forEach(name -> names.add(name.replaceFirst("\\..*", "")));
    }
    if (any) {
      names.addAll(variables(statement, 0));
    }
    names.removeIf(name -> !scope.has(name));
    return names;
  }

  /** The variables from this token on that are more than a number. */
  private Set<String> variables(Statement statement, int from) {
    Set<String> names = new LinkedHashSet<>();
    for (int token = from; token < statement.size(); token++) {
      if (statement.kind(token) == Kind.NAME) {
        String name = statement.text(token).replaceFirst("\\..*", "");
        if (scope.has(name)
            && scope.find(name).map(arrays::get).filter(x -> x.dimensions() == 0).isEmpty()) {
          names.add(name);
        }
      }
    }
    return names;
  }

  /** Arithmetic gives new entries, and so does any function but those that give a view. */
  private void share(Statement statement, Value.Unknown changed) {
    if (!scope.called().isEmpty()
        && !VIEW.matcher(scope.called().get(0)).matches()
        && !ownFunctions.contains(scope.called().get(0))) {
      return;
    }
    for (int token = 2; token < statement.size(); token = statement.after(token)) {
      if (statement.isAny(token, "+-*/@")) {
        return;
      }
    }
    Set<String> names = variables(statement, 2);
    names.add(statement.text(0));
    Set<String> all = new HashSet<>();
    names.forEach(name -> all.addAll(shared.getOrDefault(name, Set.of(name))));
    if (all.size() > MOST_SHARING) {
      scope.hide(changed);
    } else {
      all.forEach(name -> shared.put(name, all));
    }
  }

  private void assign(Statement statement) {
    String name = statement.text(0);
    if (statement.size() == 3 && statement.kind(2) == Kind.TEXT) {
      scope.define(name, new Value.Text(statement.word(2)));
      return;
    }
    meter.allow(statement.size());
    NumpyFormula formula = new NumpyFormula(statement, scope, arrays, meter);
    try {
      NumpyFormula.Array array = formula.value();
      scope.define(name, new Value.Numbers(array.matrix()));
      arrays.put(scope.find(name).orElseThrow(), array);
    } catch (Unevaluable failure) {
      scope.define(name, failure.at(statement, formula.at()));
    }
  }
}
