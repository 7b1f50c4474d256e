package dev.nehari.bench;

import java.io.IOException;
import java.nio.file.Path;

/**
 * How the time of each command grows with ten times the states or the digits.
 *
 * @param nehari the program
 */
record Growth(Checkout nehari) {
  private static final String[] HINF = {"solve", "--objective", "hinf"};

  void withStates() throws IOException, InterruptedException {
    Table.heading("Command", "States", "From, s", "To, s", "Time grows by", "Limit");
    states(12, "solve");
    states(12, HINF);
    states(4, "compare");
    states(4, "verify");
    states(4, "simulate");
    int few = 4;
    double[] prove = new double[2];
    double[] audit = new double[2];
    for (int k = 0; k < 2; k++) {
      Path plant = chain(k == 0 ? few : 10 * few);
      prove[k] = nehari.warm("prove", plant, "--digits", 20, "--out", "certificate.json");
      audit[k] = nehari.warm("audit", "certificate.json");
    }
    row("prove --digits 20", few, prove[0], prove[1], 1000);
    row("audit", few, audit[0], audit[1], 1000);
  }

  void withDigits(Path plant) throws IOException, InterruptedException {
    Table.heading(plant.getFileName(), "Digits", "From, s", "To, s", "Time grows by", "Limit");
    digits(plant, "solve");
    digits(plant, HINF);
  }

  void ofMemory() throws IOException, InterruptedException {
    Table.heading("`solve`, from 12 states and 50 digits", "Memory grows by", "Limit");
    double base = (double) nehari.once("solve", chain(12)).megabytes();
    Table.row("120 states", nehari.once("solve", chain(120)).megabytes() / base, 100);
    Table.row(
        "500 digits", nehari.once("solve", chain(12), "--digits", 500).megabytes() / base, 10);
  }

  private void states(int few, String... words) throws IOException, InterruptedException {
    row(String.join(" ", words), few, time(words, chain(few)), time(words, chain(10 * few)), 1000);
  }

  private void digits(Path plant, String... words) throws IOException, InterruptedException {
    double from = time(words, plant, "--digits", 100);
    row(String.join(" ", words), 100, from, time(words, plant, "--digits", 1000), 100);
  }

  private double time(String[] words, Object... more) throws IOException, InterruptedException {
    return nehari.warm(Checkout.after(more, (Object[]) words));
  }

  private static Path chain(int states) {
    return Inputs.file(Inputs.chain(states));
  }

  private static void row(String command, int size, double from, double to, int limit) {
    Table.row("`" + command + "`", size + " to " + 10 * size, from, to, to / from, limit);
  }
}
