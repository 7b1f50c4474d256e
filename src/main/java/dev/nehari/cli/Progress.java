package dev.nehari.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Shows on a terminal that a long job is alive: its stage, and the time so far. A quick job shows
 * nothing.
 */
final class Progress {
  private Progress() {}

  /** Runs the job, which may name each stage that it enters. */
  static <T> T watch(Console console, String task, Function<Consumer<String>, T> job) {
    if (!console.terminal()) {
      return job.apply(stage -> {});
    }
    AtomicReference<String> stage = new AtomicReference<>("");
    CountDownLatch done = new CountDownLatch(1);
    Thread painter = new Thread(() -> paint(console.err(), task, stage, done));
    painter.setDaemon(true);
    painter.start();
    try {
      return job.apply(name -> stage.set(Console.printable(name)));
    } finally {
      done.countDown();
      try {
        painter.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void paint(
      PrintWriter err, String task, AtomicReference<String> stage, CountDownLatch done) {
    int width = 0;
    try {
      for (int seconds = 1; !done.await(1, TimeUnit.SECONDS); seconds++) {
        String line = task + ": " + seconds + " s  " + stage.get();
        width = Math.max(width, line.length());
        err.print("\r" + line + " ".repeat(width - line.length()));
        err.flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    err.print(width == 0 ? "" : "\r" + " ".repeat(width) + "\r");
    err.flush();
  }
}
