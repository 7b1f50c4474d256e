package dev.nehari.matrix;

import dev.nehari.exact.ModularSpan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Primes below 2^22 whose product M holds any dot product of integers of L limbs, with the tables
 * that convert to and from residues. A residue is at most 2^21 + 4 in size, and every sum here
 * stays below 2^53.
 */
final class Residues {
  static final int MAX_LIMBS = 500;
  static final int MAX_TERMS = 2000;

  /** Results leave out all but this many of their lower L limbs. */
  static final int KEPT = 2;

  private static final int EXACT_TERMS = 256;
  private static final int CACHED = 4;
  private static final Map<Integer, Residues> CACHE = new LinkedHashMap<>();

  final int count;

  /** The limbs of a result. */
  final int length;

  private final double[] primes;
  private final double[] reciprocals;

  /** The inverse of M/p modulo p. */
  private final double[] weights;

  /** For each limb, its weight modulo each prime. */
  private final double[][] places;

  /** The upper limbs of M/p for each prime, and last those of M. */
  private final double[][] cofactors;

  private Residues(int limbs) {
    // A dot product is below 2^(48L − 4 + 11), and must be below M/4.
    List<Long> chosen = new ArrayList<>();
    BigInteger product = BigInteger.ONE;
    for (long prime = 1L << 22; product.bitLength() <= 2 * Limbs.BITS * limbs + 9; ) {
      prime = ModularSpan.primeBelow(prime);
      chosen.add(prime);
      product = product.multiply(BigInteger.valueOf(prime));
    }
    count = chosen.size();
    length = limbs + KEPT + 2;
    primes = chosen.stream().mapToDouble(Long::doubleValue).toArray();
    reciprocals = Arrays.stream(primes).map(prime -> 1 / prime).toArray();
    weights = new double[count];
    cofactors = new double[count + 1][length];
    for (int t = 0; t <= count; t++) {
      BigInteger prime = BigInteger.valueOf(t < count ? chosen.get(t) : 1);
      BigInteger cofactor = product.divide(prime);
      Limbs.slice(
          Real.of(cofactor, 0), (long) Limbs.BITS * (limbs - KEPT), length, cofactors[t], 0, 1);
      if (t < count) {
        weights[t] = cofactor.mod(prime).modInverse(prime).doubleValue();
      }
    }
    places = new double[limbs][];
    double[] place = new double[count];
    Arrays.fill(place, 1);
    for (int s = limbs - 1; s >= 0; s--) {
      places[s] = place;
      place = Arrays.stream(place).map(weight -> weight * (1 << Limbs.BITS)).toArray();
      reduce(place);
    }
  }

  static synchronized Residues of(int limbs) {
    Residues residues = CACHE.computeIfAbsent(limbs, Residues::new);
    if (CACHE.size() > CACHED) {
      CACHE.remove(CACHE.keySet().iterator().next());
    }
    return residues;
  }

  /** The residues of each integer, given by its limbs. */
  double[][] encode(double[][] integers) {
    double[][] residues = new double[integers.length][count];
    Kernel.multiply(residues, integers, places, 0, places.length);
    for (double[] entry : residues) {
      reduce(entry);
    }
    return residues;
  }

  /**
   * The upper limbs, not yet carried, of the integers with these residues, which are overwritten
   * and must have room for one more. By the Chinese remainder theorem x = Σ yₚ·M/p − k·M, where k
   * is the integer nearest to Σ yₚ/p. Each cofactor is cut by less than one unit of the last limb,
   * so x is off by less than 2^33 such units.
   */
  long[][] decode(double[][] residues) {
    for (double[] entry : residues) {
      reduce(entry);
      for (int t = 0; t < count; t++) {
        entry[t] *= weights[t];
      }
      reduce(entry);
      double turns = 0;
      for (int t = 0; t < count; t++) {
        turns += entry[t] * reciprocals[t];
      }
      entry[count] = -Math.rint(turns);
    }
    long[][] sums = new long[residues.length][length];
    for (int start = 0; start <= count; start += EXACT_TERMS) {
      double[][] partial = new double[residues.length][length];
      Kernel.multiply(
          partial, residues, cofactors, start, Math.min(count + 1, start + EXACT_TERMS));
      for (int e = 0; e < sums.length; e++) {
        for (int d = 0; d < length; d++) {
          sums[e][d] += (long) partial[e][d];
        }
      }
    }
    return sums;
  }

  private void reduce(double[] values) {
    for (int t = 0; t < count; t++) {
      values[t] -= primes[t] * Math.rint(values[t] * reciprocals[t]);
    }
  }
}
