package dev.nehari.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * Shows on a terminal that a long job is alive: its stage, and the time so far. A quick job shows
 * nothing.
 */
final class Progress {
  private static final long PATIENCE_MILLISECONDS = 1500;

  private Progress() {}

  /** Runs the job, which may name each stage that it enters. */
  static <T> T watch(Console console, String task, Function<Consumer<String>, T> job) {
    if (!console.terminal()) {
      return job.apply(stage -> {});
    }
    AtomicReference<String> stage = new AtomicReference<>("");
    CountDownLatch done = new CountDownLatch(1);
    Thread painter = new Thread(() -> paint(task, stage, done));
    painter.setDaemon(true);
    painter.start();
    try {
      return job.apply(stage::set);
    } finally {
      done.countDown();
      try {
        painter.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void paint(String task, AtomicReference<String> stage, CountDownLatch done) {
    try {
      if (!done.await(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        try (ProgressBar bar = bar(task, -1)) {
          do {
            bar.setExtraMessage(stage.get());
          } while (!done.await(100, TimeUnit.MILLISECONDS));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A bar over this many steps, or for −1 one that only keeps moving. */
  static ProgressBar bar(String task, int size) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(size)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setConsumer(new ConsoleProgressBarConsumer(System.err, 78))
        .clearDisplayOnFinish()
        .build();
  }
}
