package dev.nehari.coq;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The checker and its proof, as the build copies them from {@code src/coq}. */
final class Library {
  /** The logical name of the library's folder. */
  static final String ROOT = "Nehari";

  /** Each file needs only those before it. */
  private static final List<String> FILES =
      List.of(
          "Definitions.v",
          "Forms.v",
          "Signals.v",
          "Runs.v",
          "Upper.v",
          "ClosedLoop.v",
          "Lower.v",
          "Trivial.v",
          "Exact.v",
          "Factor.v",
          "Checker.v",
          "Soundness.v");

  private Library() {}

  /** The text of each file by its name, in an order in which they compile. */
  static Map<String, String> sources() {
    Map<String, String> sources = new LinkedHashMap<>();
    FILES.forEach(name -> sources.put(name, resource(name)));
    return sources;
  }

  /** The names that a theorem may assume. */
  static Set<String> allowedAssumptions() {
    return resource("assumptions.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String resource(String name) {
    try (InputStream in = Library.class.getResourceAsStream("library/" + name)) {
      return new String(
          Objects.requireNonNull(in, "the build lacks " + name).readAllBytes(),
          StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
