package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The option that takes one share of a list, so that a job runner can split the work. */
final class Shard {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Only every Nth vector, from the Ith. I runs from 1 to N.")
  private String shard = "1/1";

  private int part(int group) {
    Matcher match = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(shard);
    if (!match.matches() || Integer.parseInt(match.group(1)) > Integer.parseInt(match.group(2))) {
      throw new InvalidInputException("--shard must be I/N with I from 1 to N, found " + shard);
    }
    return Integer.parseInt(match.group(group));
  }

  <T> List<T> of(List<T> all) {
    int count = part(2);
    int offset = part(1) - 1;
    return IntStream.range(0, all.size())
        .filter(i -> i % count == offset)
        .mapToObj(all::get)
        .toList();
  }

  /** What keeps the files of two shards apart. */
  String suffix() {
    return part(2) == 1 ? "" : "." + part(1) + "-of-" + part(2);
  }
}
