package dev.nehari.quantity;

import dev.nehari.base.Internal;

/** What the rows or the columns of a quantity count. */
@Internal
public enum Size {
  ONE,
  STATES,
  INPUTS,
  /** The disturbances, which for the ratio at ε = 0 are the independent ones alone. */
  DISTURBANCES,
  /** The controller's own states. */
  ORDER
}
