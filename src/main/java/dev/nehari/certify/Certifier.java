package dev.nehari.certify;

import dev.nehari.ball.Ball;
import dev.nehari.base.Internal;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Real;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Balls around the matrices of one design, under the names that solutions give them. The plant
 * comes as balls around A, Bu, Bw, Q and R, of which Q and R must be known to be definite.
 *
 * <p>The candidates are P, Z1, T, W, M, U, Pi or Pc, lambda and Kgamma. Without one for Kgamma,
 * whatever depends on it is left out.
 */
@Internal
public final class Certifier {
  private final Ball a;
  private final Ball bu;
  private final Ball bw;
  private final Ball qInverse;
  private final Map<String, Matrix> candidates;
  private final boolean causal;
  private final RiccatiBalls lqr;
  private final Map<String, Ball> balls = new HashMap<>();

  /** Encloses the regulator, with which each design starts. */
  public Certifier(List<Ball> plant, Map<String, Matrix> candidates, boolean causal) {
    this.candidates = candidates;
    this.causal = causal;
    a = plant.get(0);
    bu = plant.get(1);
    bw = plant.get(2);
    qInverse = Solves.inverse(plant.get(3));
    lqr = RiccatiBalls.of(a, bu, plant.get(3), plant.get(4), qInverse.norm(), candidate("P"));
    balls.putAll(
        Map.of(
            "P",
            lqr.x(),
            "Klqr",
            lqr.gain(),
            "AK",
            lqr.loop().ball(),
            "controller.Kx",
            lqr.gain()));
  }

  /** The least H2 cost and its controller. */
  public Map<String, Ball> h2() {
    Ball pushed = lqr.x().times(bw);
    Ball moved = bw;
    if (causal) {
      Ball d = keep("controller.D", lqr.steering().times(pushed).negate());
      moved = bw.plus(bu.times(d));
    }
    keep("value", pushed.transpose().times(moved).trace());
    return balls;
  }

  /** The least regret and its controller. */
  public Map<String, Ball> regret() {
    Ball e = lqr.x().times(bw);
    keep("value", nehari(z1(), e, e.transpose()));
    correction(e).ifPresent(parts -> keepController(parts.a, parts.b, parts.c, parts.d));
    return balls;
  }

  /**
   * The least ratio, and its controller for a disturbance that enters as mixing·w. Bw must have
   * full column rank.
   */
  public Map<String, Ball> ratio(Ball mixing) {
    Ball z1 = z1();
    // Remark 1 gives the stabilising T from P and Z₁.
    Ball t = keep("T", Solves.solve(a.identity().minus(z1.times(lqr.x())), z1, candidate("T")));
    Ball wInverse = qInverse.plus(t);
    Ball w = Solves.inverse(wInverse, candidate("W"));
    Ball at = keep("AT", a.times(qInverse).times(w));
    Ball u =
        keep(
            "U",
            bw.centre().columns() == a.centre().rows()
                ? squareCost(at, w)
                : tallCost(at, w, wInverse.norm()));
    Ball e = lqr.x().times(bw).minus(lqr.loop().ball().transpose().times(u.times(bw)));
    Ball lambda = nehari(z1, e, Solves.solve(ball("RM"), e.transpose()));
    keep("value", lambda.identity().plus(lambda));
    Ball km = ball("KM");
    correction(e)
        .ifPresent(
            parts ->
                keepController(
                    at.beside(a.zeros(a.centre().rows())).above(parts.b.times(km).beside(parts.a)),
                    bw.above(parts.b).times(mixing),
                    lqr.steering().times(u).plus(parts.d.times(km)).beside(parts.c),
                    parts.d.times(mixing)));
    return balls;
  }

  private Ball z1() {
    return keep("Z1", lqr.loop().lyapunov(bu.times(lqr.steering()), candidate("Z1")));
  }

  /** Remark 2: M and AM are zero. Returns U. */
  private Ball squareCost(Ball at, Ball w) {
    Ball zero = at.zeros(at.centre().rows());
    balls.putAll(
        Map.of(
            "M",
            zero,
            "AM",
            zero,
            "RM",
            bw.transpose().times(w).times(bw),
            "KM",
            Solves.solve(bw, at)));
    return lqr.x().times(at);
  }

  /** W + M solves the Riccati equation of (AT, Bw) with the weights W and 0. Returns U. */
  private Ball tallCost(Ball at, Ball w, Real slack) {
    RiccatiBalls cost =
        RiccatiBalls.of(
            at,
            bw,
            w,
            bw.transpose().zeros(bw.centre().columns()),
            slack,
            w.centre().plus(candidate("M")));
    balls.putAll(
        Map.of(
            "M",
            cost.x().minus(w),
            "RM",
            cost.inputWeight(),
            "KM",
            cost.gain(),
            "AM",
            cost.loop().ball()));
    return lqr.loop()
        .transpose()
        .sylvester(cost.loop(), lqr.x().times(bw).times(cost.gain()), candidate("U"));
  }

  /** Encloses Π, Kγ and Fγ for E and RM⁻¹E', and returns λ. */
  private Ball nehari(Ball z1, Ball e, Ball weighted) {
    Ball loop = lqr.loop().ball();
    Ball input = causal ? loop.transpose().times(e) : e;
    Ball output = causal ? weighted.times(loop) : weighted;
    String name = causal ? "Pc" : "Pi";
    Ball pi = keep(name, lqr.loop().transpose().lyapunov(input.times(output), candidate(name)));
    if (causal) {
      keep("Pi", pi.plus(e.times(weighted)));
    }
    Ball lambda = TopEigenvalue.of(z1, pi, candidate("lambda"));
    if (candidates.containsKey("Kgamma")) {
      // By the equation of Z₁, AK Z₁ AK' is Z₁ − Bu Λ.
      Ball system =
          lambda
              .timesIdentity(a.centre().rows())
              .minus(z1.minus(bu.times(lqr.steering())).times(pi));
      Ball gain =
          keep("Kgamma", Solves.solve(system, loop.times(z1.times(input)), candidate("Kgamma")));
      keep("Fgamma", loop.minus(gain.times(output)));
    }
    return lambda;
  }

  /** The part of a controller that takes v. */
  private record Correction(Ball a, Ball b, Ball c, Ball d) {}

  private Optional<Correction> correction(Ball e) {
    if (!candidates.containsKey("Kgamma")) {
      return Optional.empty();
    }
    Ball f = ball("Fgamma");
    Ball k = ball("Kgamma");
    Ball c = lqr.steering().times(ball(causal ? "Pc" : "Pi")).negate();
    return Optional.of(
        causal
            ? new Correction(f, k, c.times(f), c.times(k).minus(lqr.steering().times(e)))
            : new Correction(f, k, c, c.zeros(k.centre().columns())));
  }

  private void keepController(Ball dynamics, Ball input, Ball output, Ball direct) {
    keep("controller.A", dynamics);
    keep("controller.B", input);
    keep("controller.C", output);
    keep("controller.D", direct);
  }

  private Ball keep(String name, Ball ball) {
    balls.put(name, ball);
    return ball;
  }

  private Ball ball(String name) {
    return Objects.requireNonNull(balls.get(name), name);
  }

  private Matrix candidate(String name) {
    return Objects.requireNonNull(candidates.get(name), name);
  }
}
