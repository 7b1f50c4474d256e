package dev.nehari.system;

import dev.nehari.ball.Ball;
import dev.nehari.ball.Exponential;
import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How a continuous plant becomes a discrete one, with Γ = ∫₀ʰ e^(As) ds. Q and R stay as they are.
 *
 * <pre>Ad = e^(Ah),   zero-order hold: Bd = Γ B,   first-order hold: Bd = Γ² B / h</pre>
 *
 * @param step h, which is positive
 * @param hold the hold on both inputs
 * @param rawBw whether Bw keeps its continuous value
 */
public record Sampling(Rational step, Hold hold, boolean rawBw) {
  /** How an input is continued between samples. */
  public enum Hold {
    /** Constant. */
    ZOH,
    /** Linear (the triangle hold), with the feedthrough that this gives left out. */
    FOH
  }

  /** Checks the step. */
  public Sampling {
    if (step.signum() <= 0) {
      throw new InvalidInputException("the sampling step must be positive, found " + step);
    }
  }

  /** Balls around Ad, the sampled Bu and the sampled Bw. */
  List<Ball> apply(ExactMatrix a, ExactMatrix bu, ExactMatrix bw, Precision precision) {
    Exponential flow = Exponential.of(a.times(step), precision);
    Precision work = flow.mean().centre().precision();
    UnaryOperator<Ball> held = b -> flow.mean().times(hold == Hold.FOH ? flow.mean().times(b) : b);
    return Stream.of(
            flow.value(),
            held.apply(Ball.of(bu.times(step), work)),
            rawBw ? Ball.of(bw, work) : held.apply(Ball.of(bw.times(step), work)))
        .map(ball -> ball.at(precision))
        .toList();
  }
}
