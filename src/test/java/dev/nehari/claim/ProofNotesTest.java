package dev.nehari.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The notes keep up with the catalogue and with the code. */
class ProofNotesTest {
  private static final Path NOTES = Path.of("proofs-notes");

  @ParameterizedTest
  @EnumSource(Claim.class)
  void eachClaimHasItsNoteItsPropertyAndItsLineInTheIndex(Claim claim) throws IOException {
    String property =
        Pattern.compile("-(.)")
            .matcher(claim.id())
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    assertThat(NOTES.resolve(claim.id() + ".md"))
        .content(StandardCharsets.UTF_8)
        .contains(
            "## Hypotheses", "## Statement", "## Proof", "`ClaimProperties." + property + "`");
    assertThat(Files.readString(NOTES.resolve("README.md"))).contains("(" + claim.id() + ".md)");
  }

  @Test
  void eachFunctionThatANoteNamesExists() throws IOException, ClassNotFoundException {
    Map<String, String> classes = new HashMap<>();
    try (Stream<Path> sources = Files.walk(Path.of("src"))) {
      sources
          .filter(path -> path.toString().endsWith(".java"))
          .forEach(
              path ->
                  classes.put(
                      path.getFileName().toString().replace(".java", ""),
                      path.subpath(3, path.getNameCount())
                          .toString()
                          .replace(".java", "")
                          .replace(File.separatorChar, '.')));
    }
    int named = 0;
    for (File note : NOTES.toFile().listFiles()) {
      Matcher reference =
          Pattern.compile("`([A-Z][a-z]\\w+)\\.([a-z]\\w*)(?:\\(\\))?`")
              .matcher(Files.readString(note.toPath()));
      for (; reference.find(); named++) {
        String where = note.getName() + " names " + reference.group();
        assertThat(classes.get(reference.group(1))).as(where).isNotNull();
        assertThat(Class.forName(classes.get(reference.group(1))).getDeclaredMethods())
            .as(where)
            .extracting(Method::getName)
            .contains(reference.group(2));
      }
    }
    assertThat(named).isGreaterThan(2 * Claim.values().length);
  }
}
