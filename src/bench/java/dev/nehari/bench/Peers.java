package dev.nehari.bench;

import dev.nehari.Nehari;
import dev.nehari.matrix.Matrix;
import dev.nehari.system.Plant;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.openjdk.jmh.runner.RunnerException;

/** Times Nehari beside other programs, and checks that they agree. */
final class Peers {
  private static final int DIGITS = 50;
  private static final int GUARD_DIGITS = 20;
  private static final int COLD_RUNS = 15;
  private static final String PYTHON = "/usr/bin/python3";

  private final Checkout nehari;

  /** Compiles the peer that uses Arb. */
  Peers(Checkout nehari) throws IOException, InterruptedException {
    this.nehari = nehari;
    Measurement.of(
        Map.of(),
        "cc",
        "-O2",
        "-o",
        "arb",
        nehari.peer("recursion.c"),
        "-lflint-arb",
        "-lflint",
        "-lgmp",
        "-lm");
  }

  void operations() throws IOException, InterruptedException, RunnerException {
    Table.heading("One thread", "n", "Digits", "Nehari, ms", "Arb, ms", "Nehari / Arb");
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
    Table.row(name, size, digits, 1000 * ours, 1000 * theirs, ours / theirs);
  }

  void ratio(Path small, Path large) throws IOException, InterruptedException {
    Table.heading(
        "Whole process", "Peer", "Nehari, s", "Peer, s", "Peer / Nehari", "Nehari, MB", "Peer, MB");
    coldStart(small);
    large(large);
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
      ours.add(nehari.once("solve", plant));
      scipy.add(Measurement.of(environment, PYTHON, nehari.peer("doubles.py")));
    }
    ours.sort(Comparator.comparingDouble(Measurement::seconds));
    scipy.sort(Comparator.comparingDouble(Measurement::seconds));
    Measurement median = ours.get(COLD_RUNS / 2);
    compare(plant, median, "SciPy in doubles", scipy.get(COLD_RUNS / 2), 6);
    compare(
        plant,
        median,
        "mpmath",
        Measurement.of(environment, PYTHON, nehari.peer("recursion.py")),
        DIGITS - 2);
  }

  private void large(Path plant) throws IOException, InterruptedException {
    Map<String, String> environment = forPeers(plant);
    Measurement ours = nehari.median("solve", plant);
    compare(plant, ours, "Arb", Measurement.of(environment, "./arb"), DIGITS - 2);
    compare(
        plant,
        ours,
        "PARI/GP",
        Measurement.of(environment, "gp", "-q", "-f", nehari.peer("recursion.gp")),
        DIGITS - 2);
  }

  private static void compare(
      Path plant, Measurement ours, String peer, Measurement theirs, int digits) {
    String ratio =
        ours.certified()
            .output()
            .lines()
            .dropWhile(line -> !line.startsWith("Optimal"))
            .skip(1)
            .findFirst()
            .orElseThrow()
            .strip();
    requireAgreement(peer, new BigDecimal(ratio), theirs.output(), digits);
    Table.row(
        plant.getFileName(),
        peer,
        ours.seconds(),
        theirs.seconds(),
        theirs.seconds() / ours.seconds(),
        ours.megabytes(),
        theirs.megabytes());
  }

  private static void requireAgreement(String peer, BigDecimal ours, String theirs, int digits) {
    if (ours.subtract(new BigDecimal(theirs)).abs().compareTo(ours.abs().movePointLeft(digits))
        > 0) {
      throw new IllegalStateException(
          peer + " gives " + theirs + ", which is not within " + digits + " digits of " + ours);
    }
  }
}
