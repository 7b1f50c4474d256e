package dev.nehari.io;

import dev.nehari.base.Internal;
import java.util.Locale;

/** How the names in a user's file are matched. */
@Internal
public final class Keys {
  private Keys() {}

  /** The name without what does not matter: case, spaces, underscores and hyphens. */
  public static String fold(String key) {
    return key.replaceAll("[\\s\\u00a0\\ufeff_-]", "").toLowerCase(Locale.ROOT);
  }
}
