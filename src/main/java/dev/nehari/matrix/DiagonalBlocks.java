package dev.nehari.matrix;

import dev.nehari.base.Internal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The diagonal blocks of a square matrix's block triangular form, which share out its eigenvalues.
 */
@Internal
public final class DiagonalBlocks {
  private DiagonalBlocks() {}

  /** The indices of each block, from the pattern of the entries that are not zero. */
  public static List<int[]> of(int size, Entries<Boolean> present) {
    BitSet[] reach = new BitSet[size];
    for (int i = 0; i < size; i++) {
      reach[i] = new BitSet(size);
      for (int j = 0; j < size; j++) {
        reach[i].set(j, i == j || present.get(i, j));
      }
    }
    for (int k = 0; k < size; k++) {
      for (BitSet from : reach) {
        if (from.get(k)) {
          from.or(reach[k]);
        }
      }
    }
    List<int[]> blocks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int first = i;
      int[] block = reach[i].stream().filter(j -> reach[j].get(first)).toArray();
      if (block[0] == i) {
        blocks.add(block);
      }
    }
    return blocks;
  }
}
