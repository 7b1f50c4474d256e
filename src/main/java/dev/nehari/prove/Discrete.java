package dev.nehari.prove;

import dev.nehari.ball.Ball;
import dev.nehari.base.UndecidedException;
import dev.nehari.document.Documents;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Cost;
import dev.nehari.system.Plant;
import dev.nehari.system.Reduction;
import java.util.ArrayList;
import java.util.List;

/**
 * The exact discrete plant that a certificate is about.
 *
 * @param plant it, with no sampling, no E and no D11
 * @param comment how it came from the user's, or nothing if it is the same
 */
record Discrete(Plant plant, String comment) {
  private static final int TRIES = 6;

  /** A sampled plant is rounded to this many digits of each matrix's largest entry. */
  static Discrete of(Plant given, int digits) {
    List<String> remarks = new ArrayList<>();
    if (given.e().isPresent()) {
      remarks.add("E is folded into A, Bu and Bw.");
    }
    List<ExactMatrix> dynamics = List.of(given.a(), given.bu(), given.bw());
    if (given.sampling().isPresent()) {
      dynamics = sampled(given, digits);
      remarks.add(
          "A continuous plant ("
              + Documents.describe(given)
              + "), with each sampled matrix rounded to "
              + digits
              + " digits of its largest entry. The bounds are those of the rounded plant.");
    }
    int n = given.states();
    if (given.order() > n) {
      dynamics = given.outputs().orElseThrow().appendedExactlyTo(dynamics);
      remarks.add(
          "The states after the first "
              + n
              + " hold C1 x + D12 u + D11 w, which is charged one step later.");
    }
    Cost cost = given.cost();
    return new Discrete(
        Plant.of(dynamics.get(0), dynamics.get(1))
            .withName(given.name())
            .withBw(dynamics.get(2))
            .withQ(cost.q())
            .withR(cost.r())
            .withS(cost.s())
            .withEpsilon(given.epsilon()),
        String.join(" ", remarks));
  }

  /**
   * Only independent columns of Bw are rounded, so that it keeps its rank, on which the ratio
   * depends.
   */
  private static List<ExactMatrix> sampled(Plant given, int digits) {
    Plant whole = Plant.of(given.a(), given.bu()).withBw(given.bw());
    // Bw may be zero where the disturbance enters by D11 alone.
    Reduction columns = given.bw().isZero() ? Reduction.none(whole) : Reduction.of(whole);
    Plant bare = columns.plant().sampled(given.sampling().orElseThrow());
    for (int i = 0; i < TRIES; i++) {
      List<Ball> balls = bare.enclose(Precision.ofDigits((digits + 20) << i)).subList(0, 3);
      if (balls.stream().allMatch(ball -> isTight(ball, digits))) {
        List<ExactMatrix> rounded =
            balls.stream()
                .map(ball -> Grid.keeping(digits + 1, ball.centre()).exact(ball.centre()))
                .toList();
        return List.of(rounded.get(0), rounded.get(1), rounded.get(2).times(columns.mixing()));
      }
    }
    throw new UndecidedException("the sampled plant could not be found to " + digits + " digits");
  }

  private static boolean isTight(Ball ball, int digits) {
    return ball.radius().isZero()
        || ball.radius().magnitude()
            < ball.centre().magnitude() - Precision.ofDigits(digits + 3).bits();
  }
}
