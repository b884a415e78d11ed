package dev.gamut.tools.range;

import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.ArrayList;
import java.util.List;

/** Words set apart by spaces, with single or double quotes around those that hold any. */
public final class ShellWords {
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
    return word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
  }
}
