package dev.nehari.system;

import dev.nehari.base.Internal;
import dev.nehari.base.InvalidInputException;
import dev.nehari.base.Limits;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Rational;
import dev.nehari.matrix.RowSpace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * An exact, immutable plant: x⁺ = A x + Bu u + Bw w, with the cost Σ x'Qx + u'Ru. Shapes are
 * checked here, and the hypotheses by whatever needs them.
 */
public final class Plant {
  private final String name;
  private final ExactMatrix a;
  private final ExactMatrix bu;

  /** Those of Bw, Q and R that were given. */
  private final Map<String, ExactMatrix> given;

  private final List<String> notes;

  private Plant(
      String name,
      ExactMatrix a,
      ExactMatrix bu,
      Map<String, ExactMatrix> given,
      List<String> notes) {
    this.name = name;
    this.a = a;
    this.bu = bu;
    this.given = given;
    this.notes = notes;
  }

  /** The plant with Bw, Q and R all the identity. */
  public static Plant of(ExactMatrix a, ExactMatrix bu) {
    if (a.rows() != a.columns() || a.rows() == 0) {
      throw new InvalidInputException("A must be square and not empty, found " + a.shape());
    }
    Limits.requireDimension("states", a.rows());
    requireInputs("Bu", "inputs", bu, a);
    return new Plant("plant", a, bu, Map.of(), List.of());
  }

  public Plant withName(String newName) {
    return new Plant(newName, a, bu, given, notes);
  }

  public Plant withBw(ExactMatrix bw) {
    requireInputs("Bw", "disturbances", bw, a);
    return with("Bw", bw);
  }

  public Plant withQ(ExactMatrix q) {
    return with("Q", requireSquare("Q", q, states(), "the size of A"));
  }

  public Plant withR(ExactMatrix r) {
    return with("R", requireSquare("R", r, inputs(), "one row for each column of Bu"));
  }

  /** This plant with a remark on how it was read or changed, which results pass on. */
  @Internal
  public Plant withNote(String note) {
    return new Plant(name, a, bu, given, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  private Plant with(String key, ExactMatrix matrix) {
    Map<String, ExactMatrix> changed = new HashMap<>(given);
    changed.put(key, matrix);
    return new Plant(name, a, bu, Map.copyOf(changed), notes);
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

  private static ExactMatrix requireSquare(
      String name, ExactMatrix matrix, int size, String reason) {
    if (matrix.rows() != size || matrix.columns() != size) {
      throw new InvalidInputException(
          name + " must be " + size + "x" + size + " (" + reason + "), found " + matrix.shape());
    }
    return matrix;
  }

  public String name() {
    return name;
  }

  public ExactMatrix a() {
    return a;
  }

  public ExactMatrix bu() {
    return bu;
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

  public int states() {
    return a.rows();
  }

  public int inputs() {
    return bu.columns();
  }

  public int disturbances() {
    return bw().columns();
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
    return Stream.concat(Stream.of(a, bu), given.values().stream())
        .flatMap(ExactMatrix::stream)
        .mapToInt(entry -> Math.max(entry.numerator().bitLength(), entry.denominator().bitLength()))
        .max()
        .orElse(1);
  }

  /** This plant at a working precision. */
  public Model at(Precision precision) {
    return new Model(
        a.at(precision),
        bu.at(precision),
        bw().at(precision),
        q().at(precision),
        r().at(precision));
  }

  /** Whether A has this eigenvalue, exactly. */
  @Internal
  public boolean hasPoleAt(Rational point) {
    return RowSpace.of(a.minus(ExactMatrix.identity(states()).times(point))).dimension() < states();
  }

  /** The matrices on one line, as {@link ExactMatrix#parse} reads each. */
  @Override
  public String toString() {
    return name
        + ": A = ["
        + a
        + "], Bu = ["
        + bu
        + "], Bw = ["
        + bw()
        + "], Q = ["
        + q()
        + "], R = ["
        + r()
        + "]";
  }
}
