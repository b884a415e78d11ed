package dev.gamut.tools.range;

import dev.gamut.ColorIndex;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.util.Arrays;
import java.util.Locale;

/** The flags that make up a range. */
public enum RangeFlag {
  WHERE,
  CIRCLE,
  HALFSPACE,
  NEAR,
  POLYGON;

  private static final int MAX_SHOWN_CHARS = 100;

  private final String spelling = "--" + name().toLowerCase(Locale.ROOT);

  /** The flag with this spelling, or a {@link UsageException}. */
  public static RangeFlag spelled(String word) {
    for (RangeFlag flag : values()) {
      if (flag.spelling.equals(word)) {
        return flag;
      }
    }
    throw new UsageException(
        "expected one of %s but found %s%s"
            .formatted(
                Arrays.toString(values()),
                Messages.quote(word),
                word.startsWith("--")
                    ? Messages.suggest(
                        word, Arrays.stream(values()).map(RangeFlag::toString).toList())
                    : "; a value with spaces needs quotes"));
  }

  /**
   * Reads a value. A fault, now or once it is applied, is a {@link UsageException} that cites it.
   */
  public Condition parse(String value, ColorIndex index) {
    String typed = spelling + " " + Messages.shorten(value, MAX_SHOWN_CHARS);
    try {
      Condition condition =
          switch (this) {
            case WHERE -> Where.parse(value, index);
            case CIRCLE -> Shapes.circle(value);
            case HALFSPACE -> Shapes.halfspace(value, index);
            case NEAR -> Shapes.near(value, index);
            case POLYGON -> Shapes.polygon(value);
          };
      return citing(typed, condition);
    } catch (UsageException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }

  private Condition citing(String typed, Condition condition) {
    return cursor -> {
      try {
        condition.applyTo(cursor);
      } catch (IllegalArgumentException e) {
        throw new UsageException(typed + ": " + e.getMessage());
      } catch (IllegalStateException e) {
        String cause = this == WHERE ? e.getMessage() : "a range takes only one shape";
        throw new UsageException(typed + ": " + cause);
      }
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
