package dev.nehari.crosscheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The judgement of one submission.
 *
 * @param verdict the verdict
 * @param quantities the findings by name, each after those that it is computed from
 * @param diagnosis sentences on what is wrong and on its likely cause
 */
public record Judgement(Verdict verdict, Map<String, Finding> quantities, List<String> diagnosis) {
  /** A verdict that rests on no numbers. */
  static Judgement of(Verdict verdict, String reason) {
    return new Judgement(verdict, Map.of(), List.of(reason));
  }

  /** The first quantity that fails, in the order of dependency. */
  public Optional<String> firstWrong() {
    return quantities.entrySet().stream()
        .filter(entry -> entry.getValue().verdict() == Verdict.FAIL)
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
