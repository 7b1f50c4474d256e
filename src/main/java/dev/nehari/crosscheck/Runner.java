package dev.nehari.crosscheck;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.UndecidedException;
import dev.nehari.golden.Case;
import dev.nehari.matrix.ExactMatrix;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs another implementation on a case and judges it. Whatever it does is a verdict, and never an
 * exception.
 */
@Internal
public final class Runner {
  private static final long GRACE_MILLIS = 1000;

  private final Implementation implementation;
  private final Standard standard;
  private final Duration timeout;

  /** The time-out is for one plant. */
  public Runner(Implementation implementation, Standard standard, Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new InvalidInputException("the time-out must be positive");
    }
    this.implementation = implementation;
    this.standard = standard;
    this.timeout = timeout;
  }

  /** The judgement of one case. */
  public Judgement run(Case item) {
    Map<String, ExactMatrix> plant = item.matrices();
    FutureTask<Submission> task =
        new FutureTask<>(
            () ->
                Objects.requireNonNull(
                    implementation.solve(plant), "the implementation returned null"));
    Thread worker = new Thread(task, "nehari-implementation");
    worker.setDaemon(true);
    worker.start();
    try {
      return judge(item, await(task, worker));
    } catch (TimeoutException e) {
      return Judgement.of(
          Verdict.FAIL, "No answer: the time-out of " + timeout.toMillis() / 1000.0 + " s passed.");
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      return Judgement.of(
          Verdict.FAIL,
          "No answer: "
              + (implementation instanceof Program
                  ? cause.getMessage()
                  : "it crashed with " + cause));
    } catch (UndecidedException e) {
      return Judgement.of(Verdict.UNDECIDED, "This case cannot judge: " + e.getMessage() + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UndecidedException("the run was interrupted");
    }
  }

  private Submission await(FutureTask<Submission> task, Thread worker)
      throws InterruptedException, ExecutionException, TimeoutException {
    try {
      return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      task.cancel(true);
      worker.join(GRACE_MILLIS);
    }
  }

  private Judgement judge(Case item, Submission submission) {
    Optional<String> fault = item.refusal();
    if (fault.isEmpty()) {
      return Checker.check(item.read(), submission, standard);
    }
    if (submission.refusal().isPresent()) {
      return Judgement.of(Verdict.PASS, "The invalid plant was refused.");
    }
    return Judgement.of(Verdict.FAIL, "An invalid plant was not refused: " + fault.get() + ".");
  }
}
