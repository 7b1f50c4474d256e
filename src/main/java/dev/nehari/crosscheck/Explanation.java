package dev.nehari.crosscheck;

import java.util.List;

/**
 * What is said of the first wrong quantity.
 *
 * @param causes the known slips that give its numbers, as clauses
 * @param sentences what else helps the search
 * @param kind what it shares with like failures, where no cause is known
 */
record Explanation(List<String> causes, List<String> sentences, String kind) {
  static Explanation none() {
    return new Explanation(List.of(), List.of(), "");
  }
}
