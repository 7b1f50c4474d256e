package dev.nehari.crosscheck;

import dev.nehari.base.Internal;
import java.util.List;

/**
 * A judgement, with what a summary of many needs.
 *
 * @param judgement the judgement
 * @param cause what failures of one cause have in common
 * @param unknown the result's names that stand for no quantity
 */
@Internal
public record Ruling(Judgement judgement, String cause, List<String> unknown) {
  /** A verdict that rests on no numbers. Its cause is its sentence, less any number. */
  public static Ruling of(Verdict verdict, String reason) {
    return new Ruling(Judgement.of(verdict, reason), withoutNumbers(reason), List.of());
  }

  /** The same ruling under another cause. */
  public Ruling because(String other) {
    return new Ruling(judgement, other, unknown);
  }

  static String withoutNumbers(String sentence) {
    return sentence.replaceAll("[-+]?\\d[-+.\\de]*", "");
  }

  public Verdict verdict() {
    return judgement.verdict();
  }
}
