package dev.nehari.prove;

import dev.nehari.exact.RowSpace;
import dev.nehari.matrix.ExactMatrix;
import dev.nehari.matrix.Precision;
import dev.nehari.system.Model;
import dev.nehari.system.Plant;

/**
 * The independent columns of Bw, and the way back: Bw = Bw·selection·mixing.
 *
 * @param selection columns of the identity
 * @param mixing how each column of Bw is made of those
 */
record Columns(ExactMatrix selection, ExactMatrix mixing) {
  static Columns independent(ExactMatrix bw) {
    RowSpace space = RowSpace.of(bw);
    return space.dimension() == 0
        ? all(bw)
        : new Columns(ExactMatrix.identity(bw.columns()).columnsAt(space.pivots()), space.basis());
  }

  static Columns all(ExactMatrix bw) {
    return new Columns(ExactMatrix.identity(bw.columns()), ExactMatrix.identity(bw.columns()));
  }

  /** The plant with only these disturbances. */
  Model model(Plant plant, Precision precision) {
    return plant.withBw(plant.bw().times(selection)).at(precision);
  }
}
