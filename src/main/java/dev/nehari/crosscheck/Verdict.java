package dev.nehari.crosscheck;

import java.util.List;
import java.util.Locale;

/** The end of a check. */
public enum Verdict {
  PASS,
  FAIL,
  /** The case cannot judge: at this precision no digit could be asked for. */
  UNDECIDED;

  /** The name in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Fails if one fails, and passes only if one passes. */
  static Verdict of(List<Verdict> parts) {
    return parts.contains(FAIL) ? FAIL : parts.contains(PASS) ? PASS : UNDECIDED;
  }
}
