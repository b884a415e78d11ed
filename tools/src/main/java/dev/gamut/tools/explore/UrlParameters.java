package dev.gamut.tools.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names and values after a URL's question mark. A fault is a {@link UsageException}. */
final class UrlParameters {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  UrlParameters(@Nullable String rawQuery) {
    for (String pair : Objects.requireNonNullElse(rawQuery, "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        values
            .computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
            .add(parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
      }
    }
  }

  /** The values of a name, which is then used up. */
  List<String> takeAll(String name) {
    return Objects.requireNonNullElse(values.remove(name), List.of());
  }

  /** The one value of a name, or the empty text. */
  String take(String name) {
    List<String> all = takeAll(name);
    if (all.size() > 1) {
      throw new UsageException(name + " is given twice");
    }
    return all.isEmpty() ? "" : all.get(0);
  }

  /** Finite numbers between commas. */
  double[] takeNumbers(String name) {
    String text = take(name);
    try {
      double[] numbers =
          text.isEmpty()
              ? new double[0]
              : Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
        return numbers;
      }
    } catch (NumberFormatException e) {
      // Refused below.
    }
    throw new UsageException(name + " takes finite numbers between commas");
  }

  /** A whole number from 0, which is the default, to a limit. */
  int takeCount(String name, int limit) {
    String text = take(name);
    if (text.isEmpty()) {
      return 0;
    }
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > limit) {
      throw new UsageException(name + " takes a whole number from 0 to " + limit);
    }
    return Integer.parseInt(text);
  }

  /** A mistyped bound must not pass for no bound. */
  void checkAllTaken() {
    if (!values.isEmpty()) {
      throw new UsageException("no parameter " + Messages.quote(values.keySet().iterator().next()));
    }
  }
}
