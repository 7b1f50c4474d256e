package dev.nehari.base;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up a user's choice by its name. */
@Internal
public final class Choices {
  private Choices() {}

  /** The option with this name, or a refusal that lists them all. */
  public static <T> T named(String kind, String name, List<T> options, Function<T, String> nameOf) {
    return options.stream()
        .filter(option -> nameOf.apply(option).equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no "
                        + kind
                        + " \""
                        + name
                        + "\": choose from "
                        + options.stream().map(nameOf).collect(Collectors.joining(", "))));
  }
}
