package dev.nehari.crosscheck;

import java.util.Arrays;
import java.util.List;

/** What can be checked, each after all that it is computed from. */
enum Quantity {
  P("P"),
  KLQR("Klqr", P),
  AK("AK", KLQR),
  Z1("Z1", AK),
  T("T"),
  AT("AT", T),
  M("M", AT),
  RM("RM", M),
  KM("KM", RM),
  AM("AM", KM),
  U("U", AK, AM),
  PI("Pi", U),
  RATIO("ratio", Z1, PI),
  KGAMMA("Kgamma", RATIO),
  FGAMMA("Fgamma", KGAMMA),
  CONTROLLER("controller", RATIO);

  private final String id;

  /** A bit for each quantity that this one is computed from, directly or not. */
  private final long sources;

  Quantity(String id, Quantity... parents) {
    this.id = id;
    sources =
        Arrays.stream(parents)
            .mapToLong(parent -> parent.sources | parent.bit())
            .reduce(0, (x, y) -> x | y);
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
  private long bit() {
    return 1L << ordinal();
  }

  String id() {
    return id;
  }

  List<Quantity> sources() {
    return Arrays.stream(values()).filter(other -> (sources & other.bit()) != 0).toList();
  }

  /** Whether Lemma 1 alone gives it, so that Q may be semidefinite. */
  boolean needsOnlyTheRegulator() {
    return compareTo(Z1) <= 0;
  }
}
