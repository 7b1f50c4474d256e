package dev.nehari.equation;

import dev.nehari.base.InvalidInputException;
import dev.nehari.matrix.Matrix;

/** Checks on the arguments of the solvers. */
final class Shapes {
  private Shapes() {}

  static void require(String name, Matrix matrix, int rows, int columns) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      throw new InvalidInputException(
          name + " must be " + rows + "x" + columns + ", found " + matrix.shape());
    }
  }

  static void requireSymmetric(String name, Matrix matrix, int size) {
    require(name, matrix, size, size);
    if (!matrix.isSymmetric()) {
      throw new InvalidInputException(name + " must be symmetric");
    }
  }
}
