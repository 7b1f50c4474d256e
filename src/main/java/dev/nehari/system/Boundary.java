package dev.nehari.system;

import dev.nehari.exact.RowSpace;
import dev.nehari.matrix.DiagonalBlocks;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an eigenvalue exactly on the boundary of stability. What it finds is proved. In a large
 * block it looks only for a real one.
 */
final class Boundary {
  private static final int LARGEST = 24;

  private Boundary() {}

  /** An eigenvalue on the unit circle, in words. */
  static Optional<String> onCircle(ExactMatrix square) {
    ExactMatrix identity = ExactMatrix.identity(square.rows());
    if (isSingular(square.minus(identity))) {
      return Optional.of("1");
    }
    if (isSingular(square.plus(identity))) {
      return Optional.of("-1");
    }
    return smallBlocks(square)
        .filter(block -> hasImaginaryEigenvalue(cayley(block)))
        .findFirst()
        .map(Modes::onCircle);
  }

  /** An eigenvalue on the imaginary axis, in words. */
  static Optional<String> onAxis(ExactMatrix square) {
    return isSingular(square)
        ? Optional.of("0")
        : smallBlocks(square)
            .filter(Boundary::hasImaginaryEigenvalue)
            .findFirst()
            .map(Modes::onAxis);
  }

  static boolean isSingular(ExactMatrix square) {
    return RowSpace.of(square).dimension() < square.rows();
  }

  /** (X + I)⁻¹(X − I), which takes the circle to the axis. */
  private static ExactMatrix cayley(ExactMatrix block) {
    ExactMatrix identity = ExactMatrix.identity(block.rows());
    return block.plus(identity).solve(block.minus(identity)).orElseThrow();
  }

  private static Stream<ExactMatrix> smallBlocks(ExactMatrix square) {
    return DiagonalBlocks.of(square.rows(), (i, j) -> square.get(i, j).signum() != 0).stream()
        .filter(indices -> indices.length > 1 && indices.length <= LARGEST)
        .map(indices -> Arrays.stream(indices).boxed().toList())
        .map(part -> square.select(part, part));
  }

  /**
   * Whether the real and imaginary parts of det(iω − X) share a real root, by Sturm's theorem. The
   * coefficients, the highest first, come by Faddeev and LeVerrier.
   */
  private static boolean hasImaginaryEigenvalue(ExactMatrix x) {
    int n = x.rows();
    List<Rational> even = new ArrayList<>(List.of(Rational.ONE));
    List<Rational> odd = new ArrayList<>();
    ExactMatrix term = ExactMatrix.identity(n);
    for (int k = 1; k <= n; k++) {
      ExactMatrix product = x.times(term);
      Rational coefficient =
          IntStream.range(0, n)
              .mapToObj(i -> product.get(i, i))
              .reduce(Rational.ZERO, Rational::plus)
              .over(Rational.of(-k));
      term = product.plus(ExactMatrix.identity(n).times(coefficient));
      Rational turned = k % 4 < 2 ? coefficient : coefficient.negate();
      even.add(k % 2 == 0 ? turned : Rational.ZERO);
      odd.add(k % 2 == 0 ? Rational.ZERO : turned);
    }
    List<List<Rational>> euclid = remainders(even, odd);
    List<Rational> common = euclid.get(euclid.size() - 1);
    int degree = common.size() - 1;
    List<List<Rational>> sturm =
        remainders(
            common,
            IntStream.range(0, degree)
                .mapToObj(k -> common.get(k).times(Rational.of(degree - k)))
                .toList());
    return signChanges(sturm, -1) > signChanges(sturm, 1);
  }

  /** f, g and the negated remainders of Euclid's algorithm, each scaled to start with ±1. */
  private static List<List<Rational>> remainders(List<Rational> f, List<Rational> g) {
    List<List<Rational>> chain = new ArrayList<>(List.of(scaled(f)));
    for (List<Rational> next = scaled(g); !next.isEmpty(); ) {
      List<Rational> rest = new ArrayList<>(chain.get(chain.size() - 1));
      chain.add(next);
      while (rest.size() >= next.size()) {
        Rational factor = rest.remove(0).over(next.get(0));
        for (int k = 1; k < next.size(); k++) {
          rest.set(k - 1, rest.get(k - 1).minus(factor.times(next.get(k))));
        }
      }
      next = scaled(rest.stream().map(Rational::negate).toList());
    }
    return chain;
  }

  private static List<Rational> scaled(List<Rational> polynomial) {
    List<Rational> kept = polynomial.stream().dropWhile(entry -> entry.signum() == 0).toList();
    return kept.stream().map(entry -> entry.over(kept.get(0).abs())).toList();
  }

  /** The changes of sign along the chain at +∞ or −∞. */
  private static long signChanges(List<List<Rational>> chain, int side) {
    int[] signs =
        chain.stream().mapToInt(f -> f.get(0).signum() * (f.size() % 2 == 0 ? side : 1)).toArray();
    return IntStream.range(1, signs.length).filter(k -> signs[k] != signs[k - 1]).count();
  }
}
