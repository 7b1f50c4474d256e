package dev.nehari.sketch;

import dev.nehari.base.Internal;
import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Matrix;

/**
 * Proposes a storage function: a symmetric X that shows I + G(z) + G(z)* ≻ 0 on the unit circle,
 * for a stable G(z) = C (zI − A)⁻¹B. Each method throws {@link UndecidedException} where pairs of
 * doubles do not suffice.
 *
 * <pre>[A B]'X [A B] + [−X, C'; C, I] ≻ 0</pre>
 */
@Internal
public final class Storage {
  /** How far inside the inequality X is put. In the {@link #basis}, X is of the size of 1. */
  private static final double MARGIN = 0x1p-76;

  /** The share of its own variance by which each state is taken to be reached in any case. */
  private static final double FLOOR = 0x1p-88;

  private static final double DEAD = 0x1p-52;
  private static final int ROUNDS = 3;
  private static final int MAX_SQUARINGS = 60;

  private Storage() {}

  /**
   * A T such that white noise reaches the states T⁻¹x about equally. Directions that it does not
   * reach, as where a controller's states mirror the plant's, then weigh next to nothing.
   */
  public static Matrix basis(Matrix a, Matrix b) {
    long scale = b.isZero() ? 0 : b.magnitude();
    Twofold input = Twofold.of(b.map(entry -> entry.scaled(-scale)));
    Twofold sum = input.timesSymmetric(input.transpose());
    Twofold power = Twofold.of(a);
    for (int k = 0; !hasDied(power, k); k++) {
      sum = sum.plus(power.times(sum).timesSymmetric(power.transpose()));
      power = power.times(power);
    }
    Twofold gramian = sum;
    Twofold floor =
        Twofold.of(
            a.rows(),
            a.rows(),
            (i, j) ->
                i == j ? new Pair(Math.max(gramian.get(i, i).high(), 0x1p-300), 0) : Pair.ZERO);
    return gramian
        .plus(FLOOR, floor)
        .cholesky()
        .toMatrix(a.precision())
        .map(entry -> entry.scaled(scale));
  }

  /**
   * The stabilising solution of the inequality's Riccati equation with a margin. Near a flat peak
   * doubling loses half its bits, so it is run again on what the first run leaves.
   */
  public static Matrix of(Matrix dynamics, Matrix input, Matrix output) {
    int n = dynamics.rows();
    Twofold a = Twofold.of(dynamics);
    Twofold b = Twofold.of(input);
    Twofold c = Twofold.of(output);
    Twofold x = Twofold.of(n, n, (i, j) -> Pair.ZERO);
    for (int round = 0; round < ROUNDS; round++) {
      Twofold pushed = b.transpose().times(x);
      Twofold root = pushed.timesSymmetric(b).shifted(1).cholesky();
      Twofold gain = root.substitute(pushed.times(a).plus(c));
      Twofold residual =
          a.transpose()
              .timesSymmetric(x.times(a))
              .plus(-1, x)
              .plus(-1, gain.transpose().timesSymmetric(gain))
              .shifted(-MARGIN);
      if (round > 0 && residual.maxAbs() * n < MARGIN) {
        break;
      }
      Twofold reach = root.substitute(b.transpose());
      Twofold back = reach.transpose();
      x = x.plus(doubled(a.plus(-1, back.times(gain)), back.timesSymmetric(reach), residual));
    }
    return x.toMatrix(dynamics.precision());
  }

  /** The stabilising solution of X = H + A'X(I + GX)⁻¹A. */
  private static Twofold doubled(Twofold start, Twofold spread, Twofold cost) {
    int n = start.rows();
    Twofold a = start;
    Twofold g = spread;
    Twofold h = cost;
    for (int k = 0; !hasDied(a, k); k++) {
      Twofold both = g.times(h).shifted(1).solve(a.beside(g));
      Twofold closed = both.columns(0, n);
      Twofold back = a.transpose();
      h = h.plus(back.timesSymmetric(h.times(closed)));
      g = g.plus(a.times(both.columns(n, n)).timesSymmetric(back));
      a = a.times(closed);
    }
    return h;
  }

  private static boolean hasDied(Twofold power, int squarings) {
    double size = power.maxAbs();
    if (squarings > MAX_SQUARINGS || !Double.isFinite(size)) {
      throw new UndecidedException("the powers do not die out in pairs of doubles");
    }
    return size < DEAD;
  }
}
