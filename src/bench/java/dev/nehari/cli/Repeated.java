package dev.nehari.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/** Times a command without the JVM's start. It is in this package to reach {@link Main#run}. */
public final class Repeated {
  private static final long NANOSECONDS = 3_000_000_000L;

  private Repeated() {}

  /**
   * Runs the command for three seconds and at least once, and prints the seconds of its best run.
   */
  public static void main(String[] args) {
    PrintWriter errors = new PrintWriter(System.err, true);
    long best = Long.MAX_VALUE;
    long first = System.nanoTime();
    do {
      long start = System.nanoTime();
      Console console =
          new Console(
              InputStream.nullInputStream(), new PrintWriter(Writer.nullWriter()), errors, false);
      int code = Main.run(console, args);
      if (code != Main.OK) {
        System.exit(code);
      }
      best = Math.min(best, System.nanoTime() - start);
    } while (System.nanoTime() - first < NANOSECONDS);
    System.out.println(best / 1e9);
  }
}
