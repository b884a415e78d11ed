package dev.gamut.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A write's options as Spark hands them over: text, under names in any case. */
final class OptionMap {
  private static final List<String> NAMES =
      List.of(
          "path",
          "axes",
          "color",
          "weight",
          "geo",
          "with",
          "without",
          "orient",
          "seed",
          "grid-bytes",
          "max-bytes",
          "segment-points",
          "strict",
          "skip-bad",
          "split",
          "missing",
          "time-format",
          "staging-dir");

  private final Map<String, String> values = new HashMap<>();

  OptionMap(Map<String, String> options) {
    options.forEach((name, value) -> values.put(known(name), value));
  }

  private static String known(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("__partition_columns") || lower.equals("__clustering_columns")) {
      throw new IllegalArgumentException(
          "an index is one file, so partitionBy and clusterBy do not apply");
    }
    if (!NAMES.contains(lower)) {
      throw new IllegalArgumentException(
          "there is no option '" + name + "'; the options are " + NAMES);
    }
    return lower;
  }

  @Nullable String text(String name) {
    return values.get(name);
  }

  String required(String name) {
    String text = text(name);
    if (text == null || text.isBlank()) {
      throw new IllegalArgumentException("the option '" + name + "' is required");
    }
    return text;
  }

  /** Null if it is not given. The parser refuses text by an {@link IllegalArgumentException}. */
  <T> @Nullable T parsed(String name, String expected, Function<String, T> parser) {
    String text = text(name);
    try {
      return text == null ? null : parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the option '%s' takes %s, not '%s'".formatted(name, expected, text), e);
    }
  }

  /** The values between commas; none if it is not given. */
  <T> List<T> list(String name, String expected, Function<String, T> parser) {
    List<T> list =
        parsed(
            name,
            expected,
            text -> Arrays.stream(text.split(",", -1)).map(String::strip).map(parser).toList());
    return list == null ? List.of() : list;
  }

  boolean flag(String name) {
    return Objects.equals(parsed(name, "true or false", OptionMap::truth), true);
  }

  private static boolean truth(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(text);
    }
    return text.equalsIgnoreCase("true");
  }
}
