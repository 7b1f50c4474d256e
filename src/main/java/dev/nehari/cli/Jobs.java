package dev.nehari.cli;

import dev.nehari.base.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * Works through a list on all cores, with a progress bar on a terminal. The results keep the list's
 * order.
 */
final class Jobs {
  private Jobs() {}

  static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  static <T, R> List<R> map(
      Console console, String task, List<T> items, int threads, Function<T, R> work) {
    if (threads < 1) {
      throw new InvalidInputException("--jobs must be at least 1, found " + threads);
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (ProgressBar bar = console.terminal() ? bar(task, items.size()) : null) {
      List<Future<R>> pending =
          items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> result : pending) {
        results.add(result.get());
        if (bar != null) {
          bar.step();
        }
      }
      return results;
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static ProgressBar bar(String task, int size) {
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
