package dev.nehari.script;

import dev.nehari.script.Statement.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Follows which arrays a Python statement may change in place, and which others share their entries
 * and so change with them. Where it cannot tell, it names too many.
 */
final class Aliases {
  private static final Pattern IN_PLACE =
      Pattern.compile("fill|fill_diagonal|put|putmask|copyto|itemset|shuffle");
  private static final Pattern CHANGING_METHOD =
      Pattern.compile(
          ".*\\.(?:fill|put|itemset|sort|partition|resize|append|extend|insert|pop|remove|reverse"
              + "|clear)");
  private static final Pattern READS =
      Pattern.compile("print|assert|plt\\..*|.*\\bsave\\w*|display|return");

  /** These give the entries of their arguments, and no copy. So does the "in (…)" of a loop. */
  private static final Pattern VIEW =
      Pattern.compile(
          "as\\w+|atleast_\\w+|mat|transpose|swapaxes|reshape|ravel|squeeze|view|diag\\w*|flip\\w*"
              + "|\\w?split|real|dict|list|tuple|enumerate|zip|reversed|in");

  private static final Pattern NO_VIEW =
      Pattern.compile(".*\\.(?:shape|size|ndim|copy|flatten|tolist|dot)");
  private static final int MOST_SHARING = 100;

  private final Scope scope;
  private final Predicate<String> isArray;

  /** For each name, all that may share its entries, itself among them. */
  private final Map<String, Set<String>> shared = new HashMap<>();

  /** For each object, dictionary or list, the arrays that were put into it. */
  private final Map<String, Set<String>> held = new HashMap<>();

  private final Set<String> ownFunctions = new HashSet<>();

  /** What the bodies of the script's own functions may change outside themselves. */
  private final Set<String> reached = new LinkedHashSet<>();

  /** Takes whether a name is that of a variable which is more than a number. */
  Aliases(Scope scope, Predicate<String> isArray) {
    this.scope = scope;
    this.isArray = isArray;
  }

  /** The variable whose field or method this name is. */
  static String root(String name) {
    return name.replaceFirst("\\..*", "");
  }

  /**
   * Notes that these names now stand for what follows the token.
   *
   * @return false where too many names share their entries to be followed
   */
  boolean share(Set<String> names, Statement statement, int after) {
    Set<String> all = new HashSet<>();
    views(statement, after + 1, statement.size()).forEach(name -> all.addAll(sharing(name)));
    if (all.isEmpty()) {
      return true;
    }
    names.forEach(name -> all.addAll(sharing(name)));
    if (all.size() > MOST_SHARING) {
      return false;
    }
    all.forEach(name -> shared.put(name, all));
    return true;
  }

  /**
   * The arrays whose own entries the values between these tokens may have. Arithmetic gives new
   * entries, and so does any function but those that give a view.
   */
  private Set<String> views(Statement statement, int from, int to) {
    Set<String> names = new HashSet<>();
    if (scope.called().stream()
        .limit(1)
        .anyMatch(name -> !VIEW.matcher(name).matches() && !ownFunctions.contains(name))) {
      return names;
    }
    int start = from;
    boolean arithmetic = false;
    for (int token = from; token <= to; token = statement.after(token)) {
      arithmetic |= statement.isAny(token, "+-*/@");
      if (token == to || statement.is(token, ",")) {
        if (!arithmetic) {
          names.addAll(arrays(statement, start, token, name -> !NO_VIEW.matcher(name).matches()));
        }
        start = token;
        arithmetic = false;
      }
    }
    return names;
  }

  private Set<String> sharing(String name) {
    return shared.getOrDefault(name, Set.of(name));
  }

  /**
   * The variables that the statement may change without binding them.
   *
   * @param updated those that it assigns a part of, or updates as with +=
   * @param inFunction whether it stands in the body of a function
   */
  Set<String> changedBy(Statement statement, Set<String> updated, boolean inFunction) {
    if (statement.is(0, "def")) {
      ownFunctions.add(statement.text(1));
    }
    Set<String> names = new LinkedHashSet<>(updated);
    boolean own =
        !statement.is(0, "def") && scope.called().stream().anyMatch(ownFunctions::contains);
    if (own || mayChangeItsArguments(statement)) {
      names.addAll(arrays(statement, 0, statement.size(), name -> true));
    }
    for (int token = 0; token < statement.size(); token++) {
      String name = statement.kind(token) == Kind.NAME ? statement.text(token) : "";
      if ((statement.is(token + 1, "(") && CHANGING_METHOD.matcher(name).matches())
          || (statement.is(0, "global") && token > 0)) {
        names.add(root(name));
      }
    }
    if (inFunction) {
      reached.addAll(names);
    }
    if (own) {
      scope.link(reached.size());
      names.addAll(reached);
    }
    Set<String> changed = new LinkedHashSet<>();
    names.forEach(name -> changed.addAll(sharing(name)));
    int stored = storedFrom(statement);
    if (stored > 0) {
      held.computeIfAbsent(root(statement.text(0)), name -> new HashSet<>())
          .addAll(
              views(
                  statement,
                  stored,
                  statement.is(1, "(") ? statement.partner(1) : statement.size()));
    } else {
      for (String holder : List.copyOf(changed)) {
        Set<String> inside = held.getOrDefault(holder, Set.of());
        scope.link(inside.size());
        inside.forEach(name -> changed.addAll(sharing(name)));
      }
    }
    changed.removeIf(name -> !scope.has(name));
    return changed;
  }

  /** Where the value starts in p.x = …, d['x'] = … or l.append(…), and else −1. */
  private static int storedFrom(Statement statement) {
    String first = statement.text(0);
    if (statement.is(1, "[") && statement.kind(2) == Kind.TEXT && statement.is(4, "=")) {
      return 5;
    }
    return first.contains(".") && statement.is(1, first.endsWith(".append") ? "(" : "=") ? 2 : -1;
  }

  /** A call whose value is not used is there for its effect. */
  private boolean mayChangeItsArguments(Statement statement) {
    for (int token = 1; token < statement.size(); token++) {
      if (statement.is(token, "out") && statement.is(token + 1, "=")) {
        return true;
      }
    }
    return scope.called().stream().anyMatch(name -> IN_PLACE.matcher(name).matches())
        || (Targets.operator(statement) == statement.size()
            && !scope.called().isEmpty()
            && !NumpyScript.opensBlock(statement)
            && !READS.matcher(statement.text(0)).matches());
  }

  /** The arrays between these tokens, where the names that they stand in pass the test. */
  private Set<String> arrays(Statement statement, int from, int to, Predicate<String> test) {
    Set<String> names = new LinkedHashSet<>();
    for (int token = from; token < to; token++) {
      if (statement.kind(token) == Kind.NAME && test.test(statement.text(token))) {
        names.add(root(statement.text(token)));
      }
    }
    names.removeIf(isArray.negate());
    return names;
  }
}
