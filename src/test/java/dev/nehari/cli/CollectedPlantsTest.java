package dev.nehari.cli;

import dev.nehari.io.Node;
import dev.nehari.testing.Json;
import dev.nehari.testing.Plants;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Real and hard plants against the digits of a separate solver. Skipped where the collection is
 * absent.
 */
class CollectedPlantsTest {
  static Stream<String> hard() {
    return Stream.of(
            "badly-scaled",
            "double-integrator",
            "fractions",
            "input-delay",
            "nearly-unstabilisable",
            "nilpotent",
            "no-control",
            "repeated-eigenvalue",
            "scalar-counterexample",
            "slow-mode",
            "unstable-input-delay",
            "weighted")
        .map(name -> "hard/" + name);
  }

  static Stream<String> quick() {
    return Stream.concat(
        hard(),
        Stream.of("AC12", "AGS", "HE1", "HE4", "REA1", "WEC1", "JE1")
            .map(name -> "discrete/" + name));
  }

  private static void assertMatches(String name, int digits) {
    Node expected = Json.read(Plants.collected(name + ".expected.json"));
    Node found =
        Invocation.of("solve", Plants.collected(name + ".json"), "--json", "--digits", digits)
            .exits(0)
            .json();
    Json.assertWithinOneUnit(
        "ratio", Json.matrix(found, "ratio"), Json.matrix(expected, "ratio"), 50);
    Json.members(Json.members(expected).getOrDefault("values", new Node.Group(Map.of())))
        .forEach(
            (key, value) ->
                Json.assertWithinOneUnit(
                    key, Json.matrix(found, "values", key), Json.matrix(value), 50));
  }

  @ParameterizedTest
  @MethodSource("quick")
  void matchesToTheLastDigit(String name) {
    assertMatches(name, 50);
  }

  @Test
  void aThousandDigitsStartWithTheSameFifty() {
    assertMatches("discrete/HE4", 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "asymmetric-q,Q must be symmetric",
    "semidefinite-q,Q must be positive definite",
    "singular-r,R must be positive definite",
    "uncontrollable-on-circle,mode at 0 ± 1i",
    "unstabilisable,mode at 2",
    "wrong-shape,Bu must have 2 rows"
  })
  void isRefused(String name, String message) {
    Invocation.of("solve", Plants.collected("refused/" + name + ".json")).refuses(message);
  }

  static Stream<String> verified() {
    return Stream.concat(
        hard(),
        Stream.of("AC12", "AGS", "HE1", "HE4", "REA1", "WEC1").map(name -> "discrete/" + name));
  }

  @ParameterizedTest
  @MethodSource("verified")
  void everyClaimHolds(String name) {
    Invocation.of("verify", Plants.collected(name + ".json")).exits(0);
  }
}
