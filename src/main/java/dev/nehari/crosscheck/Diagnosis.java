package dev.nehari.crosscheck;

import dev.nehari.base.UndecidedException;
import dev.nehari.equation.Powers;
import dev.nehari.matrix.Matrix;
import dev.nehari.matrix.Precision;
import dev.nehari.matrix.Real;
import dev.nehari.slip.Slip;
import dev.nehari.system.Model;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Looks for a known slip that gives the numbers that were found. */
final class Diagnosis {
  private static final int LARGEST_KRONECKER = 8;

  private final Reference reference;
  private final Quantity quantity;
  private final Matrix found;
  private final Matrix right;

  /** The digits that a slip must explain. */
  private final double bar;

  private Diagnosis(Reference reference, Quantity quantity, Matrix found, Finding finding) {
    this.reference = reference;
    this.quantity = quantity;
    this.found = found;
    right = reference.value(quantity);
    bar =
        Math.max(
            finding.digits() + 1.5,
            Math.max(3, Math.min(finding.required(), 0.6 * finding.attainable())));
  }

  /** The likely causes of a wrong quantity, as clauses. */
  static List<String> of(Reference reference, Quantity quantity, Matrix found, Finding finding) {
    Diagnosis diagnosis = new Diagnosis(reference, quantity, found, finding);
    return Stream.<Supplier<List<String>>>of(
            diagnosis::local, diagnosis::otherRoot, diagnosis::slips)
        .map(Supplier::get)
        .filter(causes -> !causes.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean matches(Matrix candidate) {
    return candidate.shape().equals(found.shape())
        && reference.commonDigits(quantity, found, candidate) >= bar;
  }

  private List<String> local() {
    int rows = right.rows();
    int columns = right.columns();
    Precision precision = right.precision();
    Map<String, Matrix> candidates = new LinkedHashMap<>();
    candidates.put(
        quantity == Quantity.KLQR
            ? "the gain's sign is reversed: the law is u = -Klqr x"
            : "its sign is reversed",
        right.negate());
    candidates.put(
        "it is transposed, or written in column-major order: a matrix is a list of rows",
        right.transpose());
    if (rows != columns) {
      String order = "its entries are in column-major order: a matrix is a list of rows";
      Matrix byColumns =
          Matrix.of(
              rows,
              columns,
              precision,
              (i, j) -> right.get((i * columns + j) % rows, (i * columns + j) / rows));
      Matrix intoColumns =
          Matrix.of(
              rows,
              columns,
              precision,
              (i, j) -> right.get((j * rows + i) / columns, (j * rows + i) % columns));
      candidates.put(order, matches(byColumns) ? byColumns : intoColumns);
    }
    if (quantity == Quantity.KLQR) {
      candidates.put(
          "the gain is that of the scaled input R^(1/2) u, and was not scaled back",
          reference.model().r().sqrt().times(right));
    }
    if (quantity == Quantity.RATIO) {
      Matrix lambda = right.minus(Matrix.identity(1, precision));
      candidates.put(
          "the ratio is without its 1: this is lambda, and the ratio is 1 + lambda", lambda);
      candidates.put(
          "this is the square root of the ratio, which compares costs and not norms", right.sqrt());
      candidates.put(
          "this is the square root of lambda (the Hankel norm), and is without its 1: the ratio is"
              + " 1 + lambda",
          lambda.sqrt());
      candidates.put(
          "this is 1 plus the square root of lambda: the ratio is 1 + lambda",
          lambda.sqrt().plusIdentity());
    }
    return candidates.entrySet().stream()
        .filter(candidate -> matches(candidate.getValue()))
        .map(Map.Entry::getKey)
        .limit(1)
        .toList();
  }

  private List<String> slips() {
    if (!found.shape().equals(right.shape())) {
      return List.of();
    }
    return Arrays.stream(Slip.values())
        .filter(
            slip ->
                Optional.ofNullable(slip.values(reference.model()).get(quantity.id()))
                    .filter(this::matches)
                    .isPresent())
        .map(Slip::sentence)
        .toList();
  }

  /**
   * Whether the numbers solve their Riccati equation, but with a closed loop that is not stable.
   */
  private List<String> otherRoot() {
    Model m = reference.model();
    if (!found.shape().equals(right.shape())) {
      return List.of();
    }
    try {
      boolean other =
          switch (quantity) {
            case P -> isOtherRoot(m.a(), m.bu(), m.q(), m.r(), found);
            case KLQR -> m.states() <= LARGEST_KRONECKER && isOtherGain(m);
            case T ->
                isOtherRoot(
                    m.a().transpose(),
                    Matrix.identity(m.states(), m.precision()),
                    m.bu().times(m.r().solve(m.bu().transpose())),
                    m.q().inverse(),
                    found);
            case M -> {
              Matrix w = m.q().inverse().plus(reference.value(Quantity.T)).inverse();
              yield isOtherRoot(
                  reference.value(Quantity.AT),
                  m.bw(),
                  w,
                  Matrix.zeros(m.bw().columns(), m.bw().columns(), m.precision()),
                  w.plus(found));
            }
            default -> false;
          };
      return other
          ? List.of(
              "it comes from a non-stabilising root of the Riccati equation: the closed loop must"
                  + " be stable")
          : List.of();
    } catch (UndecidedException notEvenARoot) {
      return List.of();
    }
  }

  private boolean isOtherRoot(Matrix a, Matrix b, Matrix q, Matrix r, Matrix x) {
    Matrix loop = a.minus(b.times(gain(a, b, r, x)));
    Matrix residual = q.plus(a.transpose().times(x).times(loop)).minus(x);
    return reference.digits(residual.maxAbs(), x.maxAbs().max(q.maxAbs())) >= bar
        && !Powers.of(loop).isStable();
  }

  private static Matrix gain(Matrix a, Matrix b, Matrix r, Matrix x) {
    Matrix bx = b.transpose().times(x);
    return r.plus(bx.times(b)).solve(bx.times(a));
  }

  /**
   * A gain belongs to a root if the X of its own Lyapunov equation gives it back. The loop is
   * unstable, so no series serves.
   */
  private boolean isOtherGain(Model m) {
    int n = m.states();
    Precision precision = m.precision();
    Matrix loop = m.a().minus(m.bu().times(found));
    Matrix cost = m.q().plus(m.r().congruence(found));
    // The root's loop may have the modes μ and 1/μ at once, so the system is solved for its least
    // norm.
    Matrix x =
        Matrix.of(
                n * n,
                n * n,
                precision,
                (i, j) -> loop.get(j / n, i / n).times(loop.get(j % n, i % n), precision).negate())
            .plusIdentity()
            .leastNormSolve(
                Matrix.of(n * n, 1, precision, (i, j) -> cost.get(i / n, i % n)), Real.ZERO);
    return !Powers.of(loop).isStable()
        && matches(
            gain(m.a(), m.bu(), m.r(), Matrix.of(n, n, precision, (i, j) -> x.get(i * n + j, 0))));
  }
}
