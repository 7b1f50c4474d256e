package dev.nehari.system;

/** The three signals that can be weighted. */
public enum Signal {
  /** Q^½ x. */
  STATE("Ws"),
  /** R^½ u. */
  INPUT("Wu"),
  /** w. */
  DISTURBANCE("Ww");

  private final String key;

  Signal(String key) {
    this.key = key;
  }

  /** The name of its weight in a plant file. */
  public String key() {
    return key;
  }
}
