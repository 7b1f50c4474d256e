package dev.nehari.synthesis;

/** How much of the disturbance a controller sees. */
public enum Causality {
  /** u(t) depends on w up to t − 1, as in the paper. */
  STRICT,
  /** u(t) depends on w(t) too. */
  CAUSAL
}
