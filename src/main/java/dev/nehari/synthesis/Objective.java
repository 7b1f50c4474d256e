package dev.nehari.synthesis;

import java.util.Locale;

/** What a controller makes as small as possible. */
public enum Objective {
  /** The mean cost under white noise: the squared Frobenius norm of T_K. */
  H2,
  /** The worst cost for a disturbance of unit energy: the squared peak norm of T_K. */
  HINF,
  /** The worst excess over the clairvoyant cost, for a disturbance of unit energy. */
  REGRET,
  /** The worst quotient of the cost and the clairvoyant cost. */
  RATIO;

  /** The name in results and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
