package dev.nehari;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nehari.cli.Invocation;
import dev.nehari.testing.Plants;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual shows what the product does: its code runs, its output is real, and its links lead
 * somewhere.
 */
class ManualTest {
  private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):#\\s]*)(?:#([\\w-]+))?\\)");

  /** Commands that need a shell or another program. */
  private static final Pattern ELSEWHERE = Pattern.compile("--run|--coq|[|'\"<>]");

  private static final List<String> WRITING = List.of("--out", "--report", "--emit", "--junit");

  static Stream<Path> pages() throws IOException {
    List<Path> pages =
        new ArrayList<>(
            List.of(Path.of("README.md"), Path.of("golden/README.md"), Path.of("fuzz/README.md")));
    for (String folder : List.of("docs", "proofs-notes")) {
      try (Stream<Path> files = Files.list(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages.stream();
  }

  static Stream<Path> topics() throws IOException {
    return pages().filter(page -> page.getParent() != null && !page.startsWith("proofs-notes"));
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return pages().filter(page -> CONSOLE.matcher(read(page)).find());
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @MethodSource("topics")
  void eachPageOpensWithAnExample(Path page) {
    assertThat(read(page)).containsPattern("\\A# .+\n\n```(console\n\\$ |java\n)");
  }

  /** Each example prints what the comments after its statements say. */
  @ParameterizedTest
  @ValueSource(strings = {"SolveExample", "ProveExample", "CheckExample", "LemmaExample"})
  void eachJavaExampleRunsAsTheManualShowsIt(String name) throws IOException, InterruptedException {
    Path example = Path.of("examples", name + ".java");
    List<String> body =
        read(example).lines().filter(line -> line.startsWith("    ")).map(String::strip).toList();
    assertThat(
            read(Path.of("docs/java.md"))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty()))
        .containsSequence(body);

    String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                launcher,
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                example.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output.lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            body.stream()
                .filter(line -> line.contains("; // "))
                .map(line -> line.split("; // ")[1])
                .toList());
  }

  /** A line may be cut short with "…", and lines may be left out. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void eachCommandPrintsWhatItsPageShows(Path page, @TempDir Path folder) {
    Map<String, String> written = new HashMap<>();
    for (MatchResult block : CONSOLE.matcher(read(page)).results().toList()) {
      for (String session : block.group(1).split("(?m)^\\$ ")) {
        List<String> lines = session.lines().toList();
        if (!lines.isEmpty()
            && lines.get(0).startsWith("./nehari ")
            && !ELSEWHERE.matcher(lines.get(0)).find()) {
          assertShown(lines.subList(1, lines.size()), run(lines.get(0), folder, written));
        }
      }
    }
  }

  private static Invocation run(String command, Path folder, Map<String, String> written) {
    List<String> words = List.of(command.split(" +"));
    for (int i = 1; i < words.size(); i++) {
      if (WRITING.contains(words.get(i - 1))) {
        written.put(words.get(i), folder.resolve(words.get(i)).toString());
      }
    }
    return Invocation.of(
        words.stream().skip(1).map(word -> written.getOrDefault(word, located(word))).toArray());
  }

  /** A plant of COMPleib is the user's to export, so a page that needs one may be skipped. */
  private static String located(String word) {
    return word.endsWith(".mat") ? Plants.collected("continuous/" + word).toString() : word;
  }

  private static void assertShown(List<String> shown, Invocation run) {
    assertThat(run.code()).as(run.err()).isLessThan(70);
    Iterator<String> out = run.out().lines().map(String::stripTrailing).iterator();
    for (String line : shown) {
      String start = line.replaceFirst("\\s*…$", "");
      boolean found =
          start.isBlank() || run.err().lines().anyMatch(real -> matches(real, line, start));
      while (!found && out.hasNext()) {
        found = matches(out.next(), line, start);
      }
      assertThat(found).as("the line%n%s%nin%n%s%s", line, run.err(), run.out()).isTrue();
    }
  }

  private static boolean matches(String real, String line, String start) {
    return real.equals(line) || (line.endsWith("…") && real.startsWith(start));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachLinkLeadsSomewhere(Path page) {
    assertThat(
            LINK.matcher(read(page).replaceAll("(?ms)```.*?```|^    .*?$", ""))
                .results()
                .filter(link -> !leadsSomewhere(page, link))
                .map(MatchResult::group))
        .isEmpty();
  }

  private static boolean leadsSomewhere(Path page, MatchResult link) {
    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
    return Files.exists(target)
        && (link.group(2) == null
            || read(target)
                .lines()
                .filter(line -> line.startsWith("#"))
                .anyMatch(
                    line ->
                        line.replaceAll("[^\\w -]", "")
                            .strip()
                            .replace(' ', '-')
                            .equalsIgnoreCase(link.group(2))));
  }
}
