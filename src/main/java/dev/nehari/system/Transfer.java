package dev.nehari.system;

import dev.nehari.base.UndecidedException;
import dev.nehari.matrix.Complex;
import dev.nehari.matrix.ComplexMatrix;

/** A transfer function: a matrix at each complex z that is not one of its poles. */
@FunctionalInterface
public interface Transfer {
  /** The value at z. At a pole it throws {@link UndecidedException}. */
  ComplexMatrix at(Complex z);

  /** The product, this on the left. */
  default Transfer times(Transfer right) {
    return z -> at(z).times(right.at(z));
  }

  /** The sum. */
  default Transfer plus(Transfer other) {
    return z -> at(z).plus(other.at(z));
  }
}
