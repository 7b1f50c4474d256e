package dev.nehari.kernel;

import dev.nehari.base.Internal;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent pieces of a job on all cores. No result depends on how they are shared out. */
@Internal
public final class Parallel {
  private static final long WORTH_SHARING = 400_000;

  private Parallel() {}

  /** Runs the body for each index below the count. The work is a rough total in nanoseconds. */
  public static void forEach(int count, long work, IntConsumer body) {
    if (work < WORTH_SHARING) {
      for (int i = 0; i < count; i++) {
        body.accept(i);
      }
    } else {
      IntStream.range(0, count).parallel().forEach(body);
    }
  }
}
