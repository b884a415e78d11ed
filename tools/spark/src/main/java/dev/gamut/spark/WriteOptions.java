package dev.gamut.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The options of one write.
 *
 * @param timeFormat the unit of an axis whose numbers are times
 */
record WriteOptions(
    String path,
    @Nullable String stagingDir,
    List<AxisOption> axes,
    String color,
    @Nullable String weight,
    boolean strict,
    boolean skipBad,
    @Nullable String split,
    List<String> missing,
    @Nullable String timeFormat,
    IndexOptions index) {
  /** Where an index keeps {@link #asFlags} in its metadata. */
  static final String FLAGS_KEY = "gamut.build";

  private static final Map<String, Long> NANOS_BY_FORMAT =
      Map.of("epoch-s", 1_000_000_000L, "epoch-ms", 1_000_000L, "epoch-us", 1000L, "epoch-ns", 1L);

  static WriteOptions parse(Map<String, String> given) {
    OptionMap options = new OptionMap(given);
    List<AxisOption> axes =
        Arrays.stream(options.required("axes").split(",", -1)).map(AxisOption::parse).toList();
    return new WriteOptions(
        options.required("path"),
        options.text("staging-dir"),
        axes,
        options.required("color"),
        options.text("weight"),
        options.flag("strict"),
        options.flag("skip-bad"),
        options.parsed("split", "one character", WriteOptions::separator),
        options.list("missing", "values", text -> text),
        options.parsed(
            "time-format",
            "epoch-s, epoch-ms, epoch-us or epoch-ns (read text with to_timestamp)",
            WriteOptions::epochFormat),
        IndexOptions.parse(options, axes));
  }

  private static String separator(String text) {
    String separator =
        switch (text) {
          case "comma" -> ",";
          case "semicolon" -> ";";
          case "tab" -> "\t";
          case "pipe" -> "|";
          case "space" -> " ";
          default -> text;
        };
    if (separator.length() != 1) {
      throw new IllegalArgumentException(text);
    }
    return separator;
  }

  private static String epochFormat(String text) {
    if (!NANOS_BY_FORMAT.containsKey(text)) {
      throw new IllegalArgumentException(text);
    }
    return text;
  }

  /** The nanoseconds in one unit of the time format, or 0 without one. */
  long epochNanos() {
    return timeFormat == null ? 0 : NANOS_BY_FORMAT.getOrDefault(timeFormat, 0L);
  }

  /** The flags that {@code gamut append} needs for more such rows, as words of a POSIX shell. */
  String asFlags() {
    List<String> words = new ArrayList<>();
    words.add("--axes=" + axes.stream().map(AxisOption::toString).collect(Collectors.joining(",")));
    words.add("--color=" + color);
    if (weight != null) {
      words.add("--weight=" + weight);
    }
    if (strict) {
      words.add("--strict");
    }
    if (skipBad) {
      words.add("--skip-bad");
    }
    if (split != null) {
      words.add("--split=" + split);
    }
    missing.forEach(text -> words.add("--missing=" + text));
    if (timeFormat != null) {
      words.add("--time-format=" + timeFormat);
    }
    return words.stream().map(WriteOptions::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
