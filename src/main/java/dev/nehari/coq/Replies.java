package dev.nehari.coq;

import dev.nehari.base.UndecidedException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what Coq printed for a theorem file. */
final class Replies {
  private static final Pattern ACCEPTED =
      Pattern.compile("certified\\R\\s+: (.+?)\\RAxioms:\\R(.+)", Pattern.DOTALL);
  private static final Pattern REJECTED =
      Pattern.compile("Error: Tactic failure: The check \"(\\w+)\"\\S* fails\\.");
  private static final Pattern UNLOADABLE =
      Pattern.compile("\\.vo\\b|Cannot find (library|a physical path)");

  private Replies() {}

  /** Whether a compiled library was missing, damaged, or built on others that have changed. */
  static boolean cannotLoad(Coqc.Reply reply) {
    return reply.code() != 0 && UNLOADABLE.matcher(reply.complaint()).find();
  }

  /** The verdict, or nothing if Coq neither accepted the theorem nor named a check that fails. */
  static Optional<CoqVerdict> verdict(Coqc.Reply reply) {
    if (reply.code() != 0) {
      Matcher rejected = REJECTED.matcher(reply.complaint());
      return rejected.matches()
          ? Optional.of(new CoqVerdict.Rejected(rejected.group(1)))
          : Optional.empty();
    }
    Matcher accepted = ACCEPTED.matcher(reply.out());
    if (!accepted.matches()) {
      return Optional.empty();
    }
    // Each entry starts a line, whether it is an axiom or a kernel check that was switched off.
    List<String> assumptions =
        accepted
            .group(2)
            .lines()
            .filter(line -> !line.isEmpty() && !line.startsWith(" "))
            .map(line -> line.replaceFirst(" :.*", "").strip())
            .sorted()
            .toList();
    Set<String> allowed = Library.allowedAssumptions();
    List<String> others = assumptions.stream().filter(name -> !allowed.contains(name)).toList();
    if (!others.isEmpty()) {
      throw new UndecidedException(
          "Coq's theorem rests on assumptions that are not allowed: " + String.join(", ", others));
    }
    return Optional.of(
        new CoqVerdict.Accepted(("       " + accepted.group(1)).stripIndent(), assumptions));
  }
}
