package dev.gamut.tools.input;

import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;

/** How the arrays behind columns grow. */
final class Capacity {
  private static final int MAX_ROWS = Integer.MAX_VALUE - 8;
  private static final int MIN_GROWTH = 1024;

  private Capacity() {}

  /** The next length for a full array. */
  static int after(int length) {
    if (length == MAX_ROWS) {
      throw new DataException("the input has more than " + Messages.count(MAX_ROWS, "row"));
    }
    return (int) Math.min(MAX_ROWS, (long) length + length / 2 + MIN_GROWTH);
  }
}
