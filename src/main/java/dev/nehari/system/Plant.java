package dev.nehari.system;

import dev.nehari.ball.Ball;
import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.exact.RowSpace;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exact, immutable plant: x⁺ = A x + Bu u + Bw w, with the cost Σ x'Qx + u'Ru. Shapes are
 * checked here, and the hypotheses by whatever needs them.
 */
public final class Plant {
  /**
   * How far two mirrored entries may differ, beside the geometric mean of their diagonal ones:
   * 2⁻⁴⁶.
   */
  private static final Rational ROUNDING = Rational.of(1, 1L << 46);

  private final String name;

  /** A, Bu, and those of Bw, Q and R that were given. */
  private final Map<String, ExactMatrix> given;

  private final Map<Signal, Weight> weights;
  private final @Nullable Sampling sampling;
  private final List<String> notes;

  private Plant(
      String name,
      Map<String, ExactMatrix> given,
      Map<Signal, Weight> weights,
      @Nullable Sampling sampling,
      List<String> notes) {
    this.name = name;
    this.given = given;
    this.weights = weights;
    this.sampling = sampling;
    this.notes = notes;
  }

  /** The plant with Bw, Q and R all the identity. */
  public static Plant of(ExactMatrix a, ExactMatrix bu) {
    if (a.rows() != a.columns() || a.rows() == 0) {
      throw new InvalidInputException("A must be square and not empty, found " + a.shape());
    }
    Limits.requireDimension("states", a.rows());
    requireInputs("Bu", "inputs", bu, a);
    return new Plant("plant", Map.of("A", a, "Bu", bu), Map.of(), null, List.of());
  }

  public Plant withName(String newName) {
    return new Plant(newName, given, weights, sampling, notes);
  }

  public Plant withBw(ExactMatrix bw) {
    requireInputs("Bw", "disturbances", bw, a());
    return with("Bw", bw);
  }

  /**
   * A Q that is symmetric only up to the rounding of doubles is symmetrised, with a note. So is
   * such an R.
   */
  public Plant withQ(ExactMatrix q) {
    return withSymmetric("Q", requireShape("Q", q, states(), states(), "the size of A"));
  }

  public Plant withR(ExactMatrix r) {
    return withSymmetric(
        "R", requireShape("R", r, inputs(), inputs(), "one row for each column of Bu"));
  }

  /** With a weight on one signal. Only regret-optimal control uses weights. */
  public Plant withWeight(Signal signal, Weight weight) {
    Map<Signal, Weight> more = new EnumMap<>(Signal.class);
    more.putAll(weights);
    more.put(signal, weight);
    return new Plant(name, given, Collections.unmodifiableMap(more), sampling, notes);
  }

  /**
   * Takes A, Bu and Bw as those of dx/dt = A x + Bu u + Bw w, to be sampled afresh at each
   * precision.
   */
  public Plant sampled(Sampling how) {
    return new Plant(name, given, weights, how, notes);
  }

  /** This plant with a remark on how it was read or changed, which results pass on. */
  @Internal
  public Plant withNote(String note) {
    return new Plant(
        name, given, weights, sampling, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /** This plant without weights, and with a note if it had any. */
  @Internal
  public Plant unweighted() {
    return weights.isEmpty()
        ? this
        : new Plant(name, given, Map.of(), sampling, notes)
            .withNote("The weights are left out here: only solve --objective regret uses them.");
  }

  private Plant withSymmetric(String key, ExactMatrix matrix) {
    ExactMatrix mirror = matrix.transpose();
    if (matrix.equals(mirror)) {
      return with(key, matrix);
    }
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < i; j++) {
        Rational gap = matrix.get(i, j).minus(matrix.get(j, i)).over(ROUNDING);
        if (gap.times(gap).compareTo(matrix.get(i, i).times(matrix.get(j, j))) > 0) {
          return with(key, matrix);
        }
      }
    }
    return with(key, matrix.plus(mirror).times(Rational.of(1, 2)))
        .withNote(
            key + " is symmetric only up to rounding, so (" + key + " + " + key + "')/2 is used.");
  }

  private Plant with(String key, ExactMatrix matrix) {
    Map<String, ExactMatrix> changed = new HashMap<>(given);
    changed.put(key, matrix);
    return new Plant(name, Map.copyOf(changed), weights, sampling, notes);
  }

  private static void requireInputs(String name, String columns, ExactMatrix b, ExactMatrix a) {
    if (b.rows() != a.rows() || b.columns() == 0) {
      throw new InvalidInputException(
          name
              + " must have "
              + a.rows()
              + (a.rows() == 1 ? " row" : " rows")
              + ", as A has, and at least one column, found "
              + b.shape());
    }
    Limits.requireDimension(columns, b.columns());
  }

  static ExactMatrix requireShape(
      String name, ExactMatrix matrix, int rows, int columns, String reason) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw new InvalidInputException(
          name + " must be " + rows + "x" + columns + " (" + reason + "), found " + matrix.shape());
    }
    return matrix;
  }

  public String name() {
    return name;
  }

  /** A as it was given, and so before any sampling. The same goes for Bu and Bw. */
  public ExactMatrix a() {
    return Objects.requireNonNull(given.get("A"));
  }

  public ExactMatrix bu() {
    return Objects.requireNonNull(given.get("Bu"));
  }

  public ExactMatrix bw() {
    return orIdentity("Bw", states());
  }

  public ExactMatrix q() {
    return orIdentity("Q", states());
  }

  public ExactMatrix r() {
    return orIdentity("R", inputs());
  }

  private ExactMatrix orIdentity(String key, int size) {
    return Objects.requireNonNullElseGet(given.get(key), () -> ExactMatrix.identity(size));
  }

  public Map<Signal, Weight> weights() {
    return weights;
  }

  public Optional<Sampling> sampling() {
    return Optional.ofNullable(sampling);
  }

  public int states() {
    return a().rows();
  }

  public int inputs() {
    return bu().columns();
  }

  public int disturbances() {
    return given.getOrDefault("Bw", a()).columns();
  }

  /** The length of a signal. */
  @Internal
  public int size(Signal signal) {
    return signal == Signal.STATE ? states() : signal == Signal.INPUT ? inputs() : disturbances();
  }

  /** Those of Bw, Q and R that are the identity because they were not given. */
  public List<String> defaulted() {
    return Stream.of("Bw", "Q", "R").filter(key -> !given.containsKey(key)).toList();
  }

  /** Remarks on how the plant was read or changed. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The length in bits of the longest numerator or denominator: how fine a detail the data can
   * hold.
   */
  @Internal
  public int height() {
    Stream<Rational> entries =
        Stream.concat(
                given.values().stream(),
                weights.values().stream().flatMap(weight -> weight.parts().stream()))
            .flatMap(ExactMatrix::stream);
    return entries.mapToInt(Rational::height).max().orElse(1)
        + (sampling == null ? 0 : sampling.step().height());
  }

  /** Whether the discrete plant has a pole with this real part on the unit circle, exactly. */
  @Internal
  public boolean hasPoleOnCircle(Rational cosine) {
    // By Lindemann's theorem e^(μh) is algebraic only for μ = 0.
    ExactMatrix shifted = a().minus(ExactMatrix.identity(states()).times(cosine.plus(cosine)));
    return sampling != null
        ? cosine.equals(Rational.ONE) && RowSpace.of(a()).dimension() < states()
        : RowSpace.of(a().times(shifted).plus(ExactMatrix.identity(states()))).dimension()
            < states();
  }

  /** Balls around the discrete A, Bu, Bw, Q and R. */
  @Internal
  public List<Ball> enclose(Precision precision) {
    Stream<Ball> dynamics =
        sampling == null
            ? Stream.of(a(), bu(), bw()).map(matrix -> Ball.of(matrix, precision))
            : sampling.apply(a(), bu(), bw(), precision).stream();
    return Stream.concat(dynamics, Stream.of(Ball.of(q(), precision), Ball.of(r(), precision)))
        .toList();
  }

  /** The discrete plant at a working precision. */
  public Model at(Precision precision) {
    return Model.of(enclose(precision));
  }

  /** The matrices on one line, as {@link ExactMatrix#parse} reads each. */
  @Override
  public String toString() {
    return name
        + ": A = ["
        + a()
        + "], Bu = ["
        + bu()
        + "], Bw = ["
        + bw()
        + "], Q = ["
        + q()
        + "], R = ["
        + r()
        + "]";
  }
}
