package dev.nehari.crosscheck;

import static dev.nehari.crosscheck.Results.check;
import static dev.nehari.crosscheck.Results.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nehari.system.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the names of a result are taken for. */
class ReadingTest {
  /** By hand: P = 21/16 + 9P/(4(1 + P)) has the root 3, so Klqr = 9/8 and the ratio is 55/7. */
  private static final Plant SCALAR = Results.plant("{'A': 1.5, 'Bu': 1, 'Q': 1.3125}");

  /** An input delay: P = diag(1, 2), Klqr = 0, T = diag(1/2, 1), and M = 0 since Bw is square. */
  private static final Plant DELAY = Results.plant("{'A': [[0, 1], [0, 0]], 'Bu': [0, 1]}");

  private static final String WORKSPACE =
      "'A': [[0, 1], [0, 0]], 'B': [[0], [1]], 'C': [[1, 0]], 'D': 0, 'P': [[1, 0], [0, 2]]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'P': 3, 'K': 1.125}                    | PASS | P Klqr
          {'P': 3, 'K': -1.125}                   | FAIL | P Klqr
          {'S': 3, 'K': 1.125, 'e': 0.375}        | PASS | P Klqr
          {'X': 3.1, 'Klqr': 1.125}               | FAIL | P Klqr
          {'P': 3, 'comp_ratio': 7}               | FAIL | P ratio
          {'Comp-Ratio': '55/7'}                  | PASS | ratio
          {'p': 3, 'klqr': 1.125, 't': 9}         | FAIL | P Klqr T
          {'P': 3, 't': 9, 'm': 2, 'pi': 3.14159} | PASS | P
          {'P': 3, 'p': 1, 'K': NaN}              | FAIL | P Klqr
          {'A': 1.5, 'B': 1, 'S': 0, 'X': 3}      | PASS | P
          """)
  void theNamesOfOtherToolsAreKnown(String json, Verdict verdict, String judged) {
    Judgement judgement = check(SCALAR, json);
    words(judgement, verdict);
    assertThat(judgement.quantities().keySet()).containsExactly(judged.split(" "));
  }

  @Test
  void aGainOfTheWrongSignIsNamedUnderAnyName() {
    assertThat(words(check(SCALAR, "{'S': 3, 'K': -1.125}"), Verdict.FAIL))
        .contains("the gain's sign is reversed", "K is read as Klqr", "S is read as P");
  }

  @Test
  void aWorkspacePassesWithItsOtherVariablesNamed() {
    Judgement judgement =
        check(
            DELAY,
            "{"
                + WORKSPACE
                + ", 't': [0, 1, 2, 3], 'm': 0.2, 'M': 0.5, 'T': 10, 'u': [1, 2, 3, 4],"
                + " 'K': [[0, 0]], 'X': [[1, 2, 3], [4, 5, 6]]}");
    assertThat(words(judgement, Verdict.PASS))
        .contains("Not judged", "A, B, C, D, t, m, M, T, u, X.");
    assertThat(judgement.quantities()).containsOnlyKeys("P", "Klqr");
  }

  @Test
  void whatHasTheRightShapeIsJudgedInAWorkspaceToo() {
    for (String name : new String[] {"T", "t"}) {
      words(check(DELAY, "{" + WORKSPACE + ", '" + name + "': [[0.5, 0], [0, 1]]}"), Verdict.PASS);
      words(check(DELAY, "{" + WORKSPACE + ", '" + name + "': [[0, 0], [0, 1]]}"), Verdict.FAIL);
    }
    words(check(DELAY, "{" + WORKSPACE + ", 'Kx': [[5, 5]]}"), Verdict.FAIL);
    words(
        check(DELAY, "{" + WORKSPACE + ", 'result': {'A': 2, 'B': [1, 1], 'C': 1}}"), Verdict.FAIL);
    assertThat(words(check(DELAY, "{'P': [[1, 0], [0, 2]], 'T': 10}"), Verdict.FAIL))
        .contains("it must be 2x2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'controller': {'num': [1], 'den': [1, 2]}  | it holds only num, den
          'controller': true                         | found true
          'controller': NaN                          | finite
          'stateController': {'A': 0, 'Bx': [1, 2]}  | it holds only A, Bx
          'A': 0.5, 'B': 1, 'C': 1                   | Split its state feedback out
          """)
  void aControllerThatCannotBeReadIsNoPartOfAPass(String members, String sentence) {
    assertThat(words(check(SCALAR, "{'P': 3, " + members + "}"), Verdict.FAIL)).contains(sentence);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'controller': null",
        "'controller': []",
        "'controller': 'lqr'",
        "'controller': {'type': 'lqr', 'Klqr': 1.125}",
        "'controller_order': 2, 'controllers': 3",
        "'A': 0.4, 'B': 0.8, 'C': 1, 'Ad': 1.5"
      })
  void whatIsNoControllerIsOnlyNamed(String members) {
    assertThat(words(check(SCALAR, "{'P': 3, " + members + "}"), Verdict.PASS))
        .contains("Not judged");
  }

  @Test
  void twoValuesForOneNameAreRefused() {
    assertThatThrownBy(() -> check(SCALAR, "{'P': 3, 'values': {'P': 4}}"))
        .hasMessage("P is given twice");
  }
}
