package dev.nehari.script;

import dev.nehari.script.Statement.Kind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Goes through the statements of Python, and evaluates the plain assignments outside blocks. */
final class NumpyScript {
  private static final Pattern USE =
      Pattern.compile(
          "(?m)^(?:import numpy|from numpy|[^%#'\"=\n]*+=[^%#'\"\n]*?"
              + "(?:\\b(?:np|numpy)\\.\\w++\\(|\\barray\\(\\[))");
  private static final Pattern BLOCK =
      Pattern.compile("if|elif|else|for|while|with|try|except|finally|def|class");
  private static final Pattern ANYTHING = Pattern.compile("exec|globals|locals|vars");

  private final Meter meter = new Meter();
  private final Scope scope = new Scope();
  private final Map<Definition, NumpyFormula.Array> arrays = new HashMap<>();
  private final Aliases aliases = new Aliases(scope, this::isArray);
  private boolean inFunction;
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

  static boolean opensBlock(Statement statement) {
    return BLOCK.matcher(statement.text(0)).matches();
  }

  private void statement(Statement statement) {
    boolean opens = opensBlock(statement);
    boolean inside = inBlock && (statement.isIndented() || statement.line() == blockLine);
    inBlock = opens || inside;
    inFunction = statement.is(0, "def") || (inFunction && inside);
    blockLine = opens ? statement.line() : blockLine;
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
    int binder = binder(statement);
    if (binder > 0 && !aliases.share(bound, statement, binder)) {
      scope.hide(changed);
    }
    Set<String> updated = new LinkedHashSet<>();
    if (operator < statement.size() && operator != binder) {
      bound.forEach(name -> updated.add(Aliases.root(name)));
    }
    aliases.changedBy(statement, updated, inFunction).forEach(name -> scope.define(name, changed));
    if (plain && !inBlock && bound.size() == 1 && !statement.text(0).contains(".")) {
      assign(statement);
    } else {
      bound.forEach(name -> scope.define(Aliases.root(name), changed));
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

  /** The "in" of a loop or the "=" that follows bare names, or else −1. */
  private static int binder(Statement statement) {
    boolean loop = statement.is(0, "for");
    for (int token = 0; token < statement.size(); token = statement.after(token)) {
      if (statement.is(token, loop ? "in" : "=")) {
        return token;
      }
      if (statement.text(token).contains(".") || (statement.is(token, "[") && token > 0)) {
        break;
      }
    }
    return -1;
  }

  private boolean isArray(String name) {
    return scope.has(name)
        && scope.find(name).map(arrays::get).filter(x -> x.dimensions() == 0).isEmpty();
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
