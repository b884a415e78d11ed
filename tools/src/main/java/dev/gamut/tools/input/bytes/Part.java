package dev.gamut.tools.input.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One file of a table.
 *
 * @param keys the columns that its {@code key=value} folders give, outermost first
 */
public record Part(Path path, Map<String, String> keys) {
  private static final String NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
  private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  static boolean isKeyFolder(Path name) {
    return name.toString().indexOf('=') > 0;
  }

  /** A file under these folders. */
  static Part of(Path path, Iterable<Path> folders) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (Path folder : folders) {
      if (isKeyFolder(folder)) {
        String[] pair = folder.toString().split("=", 2);
        keys.put(unescape(pair[0]), pair[1].equals(NULL_VALUE) ? "" : unescape(pair[1]));
      }
    }
    return new Part(path, keys);
  }

  /** Unlike in a URL's query, a plus sign is itself, and so is a stray percent sign. */
  private static String unescape(String name) {
    return ESCAPES
        .matcher(name)
        .replaceAll(
            run ->
                Matcher.quoteReplacement(
                    TextInput.decode(HexFormat.of().withPrefix("%").parseHex(run.group()), UTF_8)));
  }
}
