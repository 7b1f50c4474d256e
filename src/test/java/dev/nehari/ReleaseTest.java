package dev.nehari;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.nehari.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a release offered is still there. The lists in {@code src/test/resources/released} hold
 * all that {@link Surface} gives for the build of c002b83, and what has been offered since. They
 * only grow.
 */
class ReleaseTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  private static final Set<String> SIGNATURES =
      Surface.signatures(
          new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("dev.nehari"));

  @Test
  void eachSignatureIsKept() throws IOException {
    List<String> released = Files.readAllLines(RELEASED.resolve("api.txt"));
    assertThat(released).hasSizeGreaterThan(300);
    assertThat(released.stream().filter(line -> !SIGNATURES.contains(line))).isEmpty();
  }

  /** A new signature is kept for good, so it is either listed on purpose or marked Internal. */
  @Test
  void nothingIsPublicByAccident() throws IOException {
    List<String> released = Files.readAllLines(RELEASED.resolve("api.txt"));
    assertThat(SIGNATURES.stream().filter(line -> !released.contains(line))).isEmpty();
  }

  @Test
  void noInterfaceAsksMoreOfItsImplementers() throws IOException {
    List<String> released = Files.readAllLines(RELEASED.resolve("api.txt"));
    assertThat(
            SIGNATURES.stream()
                .filter(line -> line.contains(" abstract "))
                .filter(
                    line -> released.contains(line.substring(0, line.indexOf(' ')) + " interface")))
        .isNotEmpty()
        .isSubsetOf(released);
  }

  /** Each paragraph is a command line, and then what its output has. */
  static Stream<List<String>> commands() throws IOException {
    return Stream.of(Files.readString(RELEASED.resolve("commands.txt")).split("\n\n"))
        .map(text -> text.lines().toList());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachMemberAndEachFlagIsKept(List<String> paragraph) {
    Invocation run = Invocation.of((Object[]) paragraph.get(0).split(" "));
    assertThat(run.code()).as(run.err()).isLessThan(2);
    Set<String> found =
        paragraph.get(0).endsWith("--help")
            ? Surface.flags(run.out())
            : Surface.members(run.json());
    assertThat(found).containsAll(List.of(paragraph.get(1).split(" ")));
  }
}
