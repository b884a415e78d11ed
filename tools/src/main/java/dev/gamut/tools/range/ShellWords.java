package dev.gamut.tools.range;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words set apart by spaces, with single or double quotes around those that hold any. */
public final class ShellWords {
  /** Characters that act on a terminal or do not show there. */
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private ShellWords() {}

  /** The words of a line, without their quotes. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (TypedText.isPadding(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      while (at < line.length() && !TypedText.isPadding(line.charAt(at))) {
        char c = line.charAt(at++);
        if (c == '"' || c == '\'') {
          int close = line.indexOf(c, at);
          if (close < 0) {
            throw new UsageException("the quote at character " + at + " is never closed");
          }
          word.append(line, at, close);
          at = close + 1;
        } else {
          word.append(c);
        }
      }
      words.add(word.toString());
    }
    return words;
  }

  /** The word as a POSIX shell needs it typed. */
  public static String quote(String word) {
    if (UNSEEN.matcher(word).find()) {
      String escaped = word.replace("\\", "\\\\").replace("'", "\\'");
      return "$'" + UNSEEN.matcher(escaped).replaceAll(ShellWords::inOctal) + "'";
    }
    return quoteVerbatim(word);
  }

  /** The word as {@link #split} needs it, with any control characters as they are. */
  public static String quoteVerbatim(String word) {
    return word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }

  private static String inOctal(MatchResult unseen) {
    StringBuilder escapes = new StringBuilder();
    for (byte each : unseen.group().getBytes(UTF_8)) {
      escapes.append("\\%03o".formatted(Byte.toUnsignedInt(each)));
    }
    return Matcher.quoteReplacement(escapes.toString());
  }

  public static String join(List<String> words) {
    return words.stream().map(ShellWords::quote).collect(joining(" "));
  }

  /** How the user started us: the launcher says so, and otherwise it was by the jar. */
  public static String program() {
    String launcher = System.getProperty("gamut.command");
    return join(
        launcher != null
            ? List.of(launcher)
            : List.of("java", "-jar", System.getProperty("java.class.path")));
  }
}
