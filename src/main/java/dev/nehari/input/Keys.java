package dev.nehari.input;

import dev.nehari.base.Internal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the names in a user's file are matched. */
@Internal
public final class Keys {
  private Keys() {}

  /** The name without what does not matter: case, spaces, underscores and hyphens. */
  public static String fold(String key) {
    return key.replaceAll("[\\s\\u00a0\\ufeff_-]", "").toLowerCase(Locale.ROOT);
  }

  /** Names for a message, cut short where there are many. */
  static String list(List<String> names) {
    return names.stream()
            .limit(12)
            .map(name -> name.length() > 40 ? name.substring(0, 40) + "…" : name)
            .collect(Collectors.joining(", "))
        + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
  }
}
