package dev.nehari.lemma;

import dev.nehari.matrix.Matrix;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric square root, found when it is first needed. Only the paper's transfer functions need
 * one.
 */
final class Root {
  private final Supplier<Matrix> square;
  private @Nullable Matrix root;

  Root(Supplier<Matrix> square) {
    this.square = square;
  }

  synchronized Matrix get() {
    if (root == null) {
      root = square.get().sqrt();
    }
    return root;
  }
}
