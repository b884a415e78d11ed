package dev.gamut.tools.range;

import dev.gamut.ColorIndex;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The flags that make up a range and take a value. */
public enum RangeFlag {
  WHERE,
  CIRCLE,
  HALFSPACE,
  NEAR,
  POLYGON,
  ONLY;

  /** The one flag of a range that takes no value. */
  public static final String SHORT_EDGES = "--short-edges";

  /** The flag that says how the times in a range are read. */
  public static final String ZONE = "--zone";

  private static final int MAX_SHOWN_CHARS = 100;

  private final String spelling = "--" + name().toLowerCase(Locale.ROOT);

  /** The flag with this spelling, or a {@link UsageException}. */
  public static RangeFlag spelled(String word) {
    for (RangeFlag flag : values()) {
      if (flag.spelling.equals(word)) {
        return flag;
      }
    }
    List<String> known =
        Stream.concat(
                Arrays.stream(values()).map(RangeFlag::toString), Stream.of(SHORT_EDGES, ZONE))
            .toList();
    throw new UsageException(
        "expected one of %s but found %s%s"
            .formatted(
                known,
                Messages.quote(word),
                word.startsWith("--")
                    ? Messages.suggest(word, known)
                    : "; a value with spaces needs quotes"));
  }

  /**
   * Reads a value. A fault, now or once it is applied, is a {@link UsageException} that cites it.
   */
  public Condition parse(String value, ColorIndex index, ZoneId zone) {
    String typed = spelling + " " + Messages.shorten(value, MAX_SHOWN_CHARS);
    try {
      Condition condition =
          switch (this) {
            case WHERE -> Where.parse(value, index, zone);
            case CIRCLE -> Shapes.circle(value);
            case HALFSPACE -> Shapes.halfspace(value, index);
            case NEAR -> Shapes.near(value, index);
            case POLYGON -> Shapes.polygon(value, index);
            case ONLY -> new ColorCondition(value, index.colorId(value));
          };
      return new CitedCondition(typed, this != WHERE && this != ONLY, condition);
    } catch (UsageException e) {
      throw new UsageException(typed + ": " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return spelling;
  }
}
