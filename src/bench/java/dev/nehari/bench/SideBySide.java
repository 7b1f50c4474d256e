package dev.nehari.bench;

import dev.nehari.Nehari;
import dev.nehari.document.Documents;
import dev.nehari.io.AtomicFile;
import dev.nehari.io.JsonWriter;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Plant;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Times Nehari beside its peers in one run, checks that they agree, and prints the tables of
 * docs/speed.md.
 */
public final class SideBySide {
  private static final int DIGITS = 50;
  private static final int GUARD_DIGITS = 20;
  private static final int COLD_RUNS = 15;
  private static final String PYTHON = "/usr/bin/python3";

  private final Path home;
  private final Path peers;

  private SideBySide(Path home) {
    this.home = home;
    peers = home.resolve("src/bench/peers");
  }

  /**
   * Takes the project's folder, and then the files of a small, a large and a huge continuous plant,
   * each of which may be "-".
   */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    SideBySide bench = new SideBySide(Path.of(args[0]));
    Measurement.of(Map.of(), bench.home.resolve("nehari"), "--version");
    Measurement.of(
        Map.of(),
        "cc",
        "-O2",
        "-o",
        "arb",
        bench.peers.resolve("recursion.c"),
        "-lflint-arb",
        "-lflint",
        "-lgmp",
        "-lm");
    bench.operations();
    heading(
        "Whole process", "Peer", "Nehari, s", "Peer, s", "Nehari / peer", "Nehari, MB", "Peer, MB");
    bench.coldStart(bench.plantFile(args[1], 8));
    bench.large(bench.plantFile(args[2], 120));
    if (!args[3].equals("-")) {
      Measurement huge =
          Measurement.of(
              Map.of("NEHARI_JAVA_OPTS", "-Xmx2g"),
              bench.home.resolve("nehari"),
              "solve",
              bench.home.resolve(args[3]),
              "--dt",
              "0.01");
      row(
          Path.of(args[3]).getFileName() + ", `--dt 0.01`, 2 GB heap",
          "",
          huge.seconds(),
          "",
          "",
          huge.megabytes(),
          "");
    }
    bench.growth();
  }

  private void operations() throws IOException, InterruptedException, RunnerException {
    heading("One thread", "n", "Digits", "Nehari, ms", "Arb, ms", "Nehari / Arb");
    for (int size : List.of(32, 100)) {
      for (int digits : List.of(50, 100, 1000)) {
        operation("product", size, digits, Operations::product);
      }
    }
    for (int size : List.of(32, 100)) {
      operation("solve", size, DIGITS, Operations::solve);
      operation("riccati", size, DIGITS, Operations::riccati);
    }
  }

  private void operation(String name, int size, int digits, Function<Operations, Matrix> result)
      throws IOException, InterruptedException, RunnerException {
    Path file =
        Inputs.write(
            Path.of("operands.txt"),
            List.of(Inputs.random(size, digits, 1), Inputs.random(size, digits, 2)));
    List<String> arb =
        Measurement.of(environment(file, digits), "./arb", name).output().lines().toList();
    double ours = Measurement.warm(name, size, digits);
    Operations once = new Operations();
    once.size = size;
    once.digits = digits;
    once.draw();
    requireAgreement(
        "Arb's " + name,
        result.apply(once).get(0, 0).toBigDecimal(digits),
        arb.get(1),
        digits - 10);
    double theirs = Double.parseDouble(arb.get(0));
    row(name, size, digits, 1000 * ours, 1000 * theirs, ours / theirs);
  }

  private Path plantFile(String given, int states) {
    if (!given.equals("-")) {
      return home.resolve(given);
    }
    Path file = Path.of("chain-" + states + ".json");
    AtomicFile.write(file, JsonWriter.write(Documents.of(Inputs.chain(states))));
    return file;
  }

  private Measurement solve(Path plant, int digits) throws IOException, InterruptedException {
    Measurement run =
        Measurement.of(Map.of(), home.resolve("nehari"), "solve", plant, "--digits", digits);
    if (!run.output().contains("\nCertified")) {
      throw new IllegalStateException(plant + " was not certified");
    }
    return run;
  }

  private static Map<String, String> forPeers(Path file) {
    Plant plant = Nehari.readPlant(file);
    return environment(
        Inputs.write(
            Path.of("plant.txt"), List.of(plant.a(), plant.bu(), plant.bw(), plant.q(), plant.r())),
        DIGITS + GUARD_DIGITS);
  }

  private static Map<String, String> environment(Path file, int digits) {
    return Map.of("PLANT", file.toString(), "DIGITS", Integer.toString(digits));
  }

  /** The medians of runs that take turns. */
  private void coldStart(Path plant) throws IOException, InterruptedException {
    Map<String, String> environment = forPeers(plant);
    List<Measurement> ours = new ArrayList<>();
    List<Measurement> scipy = new ArrayList<>();
    for (int run = 0; run < COLD_RUNS; run++) {
      ours.add(solve(plant, DIGITS));
      scipy.add(Measurement.of(environment, PYTHON, peers.resolve("doubles.py")));
    }
    ours.sort(Comparator.comparingDouble(Measurement::seconds));
    scipy.sort(Comparator.comparingDouble(Measurement::seconds));
    Measurement median = ours.get(COLD_RUNS / 2);
    compare(plant, median, "SciPy in doubles", scipy.get(COLD_RUNS / 2), 6);
    compare(
        plant,
        median,
        "mpmath",
        Measurement.of(environment, PYTHON, peers.resolve("recursion.py")),
        DIGITS - 2);
  }

  private void large(Path plant) throws IOException, InterruptedException {
    Map<String, String> environment = forPeers(plant);
    Measurement ours = solve(plant, DIGITS);
    compare(plant, ours, "Arb", Measurement.of(environment, "./arb"), DIGITS - 2);
    compare(
        plant,
        ours,
        "PARI/GP",
        Measurement.of(environment, "gp", "-q", "-f", peers.resolve("recursion.gp")),
        DIGITS - 2);
  }

  private static void compare(
      Path plant, Measurement ours, String peer, Measurement theirs, int digits) {
    String ratio =
        ours.output()
            .lines()
            .dropWhile(line -> !line.startsWith("Optimal"))
            .skip(1)
            .findFirst()
            .orElseThrow()
            .strip();
    requireAgreement(peer, new BigDecimal(ratio), theirs.output(), digits);
    row(
        plant.getFileName(),
        peer,
        ours.seconds(),
        theirs.seconds(),
        ours.seconds() / theirs.seconds(),
        ours.megabytes(),
        theirs.megabytes());
  }

  private void growth() throws IOException, InterruptedException, RunnerException {
    heading("A chain of masses", "Time grows by", "Limit", "Memory grows by", "Limit");
    double base = Measurement.warm("chain", 12, DIGITS);
    double memory = (double) solve(plantFile("-", 12), DIGITS).megabytes();
    row(
        "12 to 120 states",
        Measurement.warm("chain", 120, DIGITS) / base,
        1000,
        solve(plantFile("-", 120), DIGITS).megabytes() / memory,
        100);
    row(
        "50 to 500 digits, 12 states",
        Measurement.warm("chain", 12, 10 * DIGITS) / base,
        100,
        solve(plantFile("-", 12), 10 * DIGITS).megabytes() / memory,
        10);
  }

  private static void requireAgreement(String peer, BigDecimal ours, String theirs, int digits) {
    if (ours.subtract(new BigDecimal(theirs)).abs().compareTo(ours.abs().movePointLeft(digits))
        > 0) {
      throw new IllegalStateException(
          peer + " gives " + theirs + ", which is not within " + digits + " digits of " + ours);
    }
  }

  private static void heading(Object... cells) {
    System.out.println();
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  private static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? new BigDecimal(number, new MathContext(number < 10 ? 2 : 3))
                            .toPlainString()
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
