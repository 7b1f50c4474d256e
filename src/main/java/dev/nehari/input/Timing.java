package dev.nehari.input;

import dev.nehari.base.Choices;
import dev.nehari.base.InvalidInputException;
import dev.nehari.io.Node;
import dev.nehari.matrix.Decimals;
import dev.nehari.matrix.Rational;
import dev.nehari.script.Script;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Holds what a file says of its time, discrete or continuous, against what the user asks for.
 *
 * <ul>
 *   <li>A positive Ts or dt is left out, with a note on --dt. One of 0 means continuous, and is
 *       refused without --dt.
 *   <li>Ad and Bd beside A and Bu are left out with --dt. Without it they are refused, as is a
 *       script that calls c2d or expm on the plant: A and Bu are then likely to be continuous.
 *   <li>An Ad without Bd may also weigh a delayed state. It is refused if it is made of A and goes
 *       to dlqr or its kin, and is otherwise left out with a note on --dt.
 * </ul>
 */
final class Timing {
  static final List<String> WORDS = List.of("continuous", "discrete");

  private static final String GIVE_STEP = "give a sampling step with --dt";

  private final Inventory file;
  private final Statements statements;
  private final boolean sampled;

  /** Takes whether the user has given a sampling step. */
  Timing(Inventory file, Statements statements, boolean sampled) {
    this.file = file;
    this.statements = statements;
    this.sampled = sampled;
  }

  /** The file's own word, where it has one, outweighs all hints. */
  void require(Optional<String> word) {
    Optional<String> time = word.map(text -> Choices.named("time", text.strip(), WORDS, x -> x));
    if (time.isPresent() && time.get().equals("continuous") != sampled) {
      throw new InvalidInputException(
          sampled
              ? "the plant says that it is discrete, so --dt cannot sample it"
              : "the plant is continuous: " + GIVE_STEP);
    }
    List<Variable> unnamed =
        file.free(
            variable ->
                variable.node() instanceof Node.Text text
                    && text.text().strip().equalsIgnoreCase("continuous"));
    if (time.isEmpty() && !sampled && !unnamed.isEmpty()) {
      throw unnamed.get(0).refusal("is an unknown key: did you mean time? If so, " + GIVE_STEP);
    }
    if (sampled && time.isEmpty() && file.get(Role.A).orElseThrow().isNamed("Ad")) {
      throw new InvalidInputException(
          "Ad and Bd are usually sampled already, so --dt cannot sample them. If they are"
              + " continuous, name them A and Bu");
    }
    steps(time.isPresent());
    if (sampled) {
      sampledCopies().forEach(copy -> file.leaveOut(copy, "A and Bu are sampled afresh"));
    } else if (time.isEmpty()) {
      requireNotSampledElsewhere();
      mentionContinuousCall();
    }
  }

  /** As in MATLAB, Octave and python-control, a sample time of 0 means continuous time. */
  private void steps(boolean declared) {
    for (Variable step :
        file.free(
            variable ->
                variable.bare().matches("Ts|TS|dt|(?i:tsam|sampl(e|ing)(time|period))")
                    || (variable.isNamed("ts") && !file.isSmall(variable)))) {
      Rational value = step.number().orElse(Rational.of(-1));
      if (value.signum() == 0) {
        if (!sampled) {
          throw new InvalidInputException(
              step.path()
                  + " is 0, so the plant is continuous"
                  + (declared ? ", but its time says that it is discrete" : ": " + GIVE_STEP));
        }
        file.use(step);
      } else if (value.signum() > 0 && !declared) {
        BigDecimal decimal = value.toBigDecimal(15).stripTrailingZeros();
        String written =
            Math.abs(decimal.scale()) < 20 ? decimal.toPlainString() : Decimals.format(decimal);
        file.use(step);
        file.note(
            step.path()
                + " is "
                + written
                + (sampled
                    ? ", which may mean that the plant is discrete already. It is sampled with the"
                        + " step of --dt all the same."
                    : ", and the plant is taken as discrete already. If it is continuous, give --dt"
                        + " "
                        + written
                        + "."));
      }
    }
  }

  /** Ad and Bd, where both stand beside A and Bu and have their shapes. */
  private List<Variable> sampledCopies() {
    List<Variable> ad = copies("Ad", Role.A);
    List<Variable> bd = copies("Bd", Role.BU);
    return ad.isEmpty() || bd.isEmpty() ? List.of() : List.of(ad.get(0), bd.get(0));
  }

  private List<Variable> copies(String name, Role role) {
    return file.free(variable -> variable.isNamed(name) && isLike(variable, role));
  }

  private boolean isLike(Variable variable, Role role) {
    Variable original = file.get(role).orElseThrow();
    return !statements.feeds(variable, original)
        && !variable.matrix().equals(original.matrix())
        && (variable.isUnknown() || variable.size().equals(original.size()));
  }

  private void requireNotSampledElsewhere() {
    List<Script.Call> calls =
        statements.calls(Set.of("c2d", "lqrd", "cont2discrete", "sample_system", "expm"));
    if (!calls.isEmpty()) {
      Script.Call call = calls.get(0);
      throw new InvalidInputException(
          "line "
              + call.line()
              + " samples the plant with "
              + call.function()
              + ", so it is continuous: "
              + GIVE_STEP);
    }
    if (!sampledCopies().isEmpty()) {
      throw new InvalidInputException(
          "Ad and Bd are usually the sampled A and Bu, which are then continuous: "
              + GIVE_STEP
              + ", or take Ad and Bd with --ignore A,Bu. If they are something else, give --ignore"
              + " Ad,Bd");
    }
    copies("Ad", Role.A).forEach(this::leaveOutLoneCopy);
  }

  private void leaveOutLoneCopy(Variable ad) {
    if (statements.isDesignedFor(ad)) {
      throw ad.refusal(
          "is made of A and the script designs for it, so A is likely to be continuous: "
              + GIVE_STEP);
    }
    file.leaveOut(ad, "A is taken as discrete. If this is A sampled, " + GIVE_STEP);
  }

  private void mentionContinuousCall() {
    Optional<Variable> a = file.get(Role.A);
    statements.calls(Set.of("lqr", "care", "icare", "ss", "solve_continuous_are")).stream()
        .filter(call -> Statements.passes(call, 0, a))
        .filter(call -> !call.function().equals("ss") || call.arguments().size() <= 4)
        .findFirst()
        .ifPresent(
            call ->
                file.note(
                    "Line "
                        + call.line()
                        + " calls "
                        + call.function()
                        + " as for a continuous plant, but the plant is taken as discrete. If it is"
                        + " continuous, "
                        + GIVE_STEP
                        + "."));
  }
}
