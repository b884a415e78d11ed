package dev.gamut.tools.input.dialect;

import dev.gamut.tools.message.Messages;
import java.util.Collection;
import java.util.regex.Pattern;

/** Columns as users type them and as messages list them. */
public final class ColumnNames {
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");
  private static final int MAX_LISTED_CHARS = 300;

  private ColumnNames() {}

  /** The position, from 1, that a name such as "5" can stand for; otherwise 0. */
  public static int number(String column) {
    return NUMBER.matcher(column).matches() ? Integer.parseInt(column) : 0;
  }

  public static String list(Collection<String> names) {
    return Messages.shorten(String.join(", ", names), MAX_LISTED_CHARS);
  }
}
