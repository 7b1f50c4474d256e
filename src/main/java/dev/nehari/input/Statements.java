package dev.nehari.input;

import dev.nehari.script.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a script's own statements say that a variable is. A saved workspace says nothing. */
final class Statements {
  /** These take A, B, Q, R and a cross term, in that order. */
  private static final Set<String> DESIGNS =
      Set.of(
          "lqr",
          "dlqr",
          "lqrd",
          "care",
          "dare",
          "icare",
          "idare",
          "solve_discrete_are",
          "solve_continuous_are");

  /** Whatever comes of these is a result, however indirectly. */
  private static final Set<String> ANALYSES =
      words(
          "lqr dlqr lqrd lqi lqry care dare icare idare solve_discrete_are solve_continuous_are"
              + " kalman lqe dlqe place acker eig eigs eigvals pole rank ctrb obsv lsim dlsim step"
              + " impulse initial stepinfo dcgain hinfsyn h2syn feedback rscale");

  /** So is what these give at once. */
  private static final Set<String> MAKERS =
      words("size length len numel svd schur lyap dlyap tf zpk ss dss linspace logspace");

  /** These make a count of single numbers. */
  private static final Set<String> ROUNDINGS = words("floor ceil round fix int max min");

  private final Inventory file;
  private final Script script;
  private final Set<String> results;
  private final Map<String, Set<String>> inputs = new HashMap<>();

  Statements(Inventory file) {
    this.file = file;
    script = file.script();
    results = script.resultsOf(ANALYSES);
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }

  /** Whether it went into the other variable. */
  boolean feeds(Variable variable, Variable other) {
    return inputs.computeIfAbsent(other.path(), script::inputsOf).contains(variable.path());
  }

  /** The first of these matrices that it went into. */
  Optional<Role> fed(Variable variable, Role... roles) {
    for (Role role : roles) {
      if (file.get(role).filter(other -> feeds(variable, other)).isPresent()) {
        return Optional.of(role);
      }
    }
    return Optional.empty();
  }

  /** Whether it is not evaluated because it comes of a design, an analysis or a count. */
  boolean isResult(Variable variable) {
    return variable.isUnknown()
        && (results.contains(variable.path())
            || MAKERS.contains(script.makerOf(variable.path()))
            || (ROUNDINGS.contains(script.makerOf(variable.path()))
                && script.readsOnlyNumbers(variable.path()))
            || script.isCount(variable.path()));
  }

  /** The calls of lqr and its kin on the plant's A and Bu themselves. */
  List<Script.Call> designs() {
    return calls(DESIGNS).stream()
        .filter(call -> call.arguments().size() >= 4 && passes(call, 0, file.get(Role.A)))
        .toList();
  }

  /** Whether the plant's A went into it, and lqr or its kin takes it in the place of A. */
  boolean isDesignedFor(Variable variable) {
    return calls(DESIGNS).stream().anyMatch(call -> passes(call, 0, Optional.of(variable)));
  }

  /** Whether one of the designs takes it for this matrix. */
  boolean isPassedAs(Variable variable, Role role) {
    int place = role == Role.Q ? 2 : role == Role.R ? 3 : role == Role.S ? 4 : -1;
    return place > 0
        && calls(DESIGNS).stream().anyMatch(call -> passes(call, place, Optional.of(variable)));
  }

  static boolean passes(Script.Call call, int place, Optional<Variable> variable) {
    return place < call.arguments().size()
        && variable.map(Variable::path).equals(Optional.of(call.arguments().get(place)));
  }

  /** The calls of these functions that the plant's A went into. */
  List<Script.Call> calls(Set<String> functions) {
    return file.get(Role.A).map(a -> script.callsOn(a.path(), functions)).orElse(List.of());
  }
}
