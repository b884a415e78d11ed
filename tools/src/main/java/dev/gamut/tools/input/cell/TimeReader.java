package dev.gamut.tools.input.cell;

import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.EpochUnit;
import dev.gamut.tools.value.Moment;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.PlainCells;
import dev.gamut.tools.value.TimeFormat;
import dev.gamut.tools.value.TimeParser;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one column, and learns its order of day and month from them. What a cell shows
 * counts only once its row is accepted, so a bad row teaches nothing.
 */
public final class TimeReader {
  public static final String EXPECTED = "a time such as 2024-01-31 or 2024-01-31T09:30:00Z";

  /** Among dates, a number beyond these is rather a stand-in such as 9999 than a year. */
  private static final int FIRST_YEAR = 1000;

  private static final int LAST_YEAR = 2999;

  private final @Nullable TimeFormat format;
  private @Nullable DateOrder order;

  /** The cell that settled the order, unless a flag did. */
  private @Nullable String evidence;

  private String text = "";
  private @Nullable DateOrder shownOrder;
  private int monthFirstShiftSeconds;

  public TimeReader(@Nullable DateOrder order, @Nullable TimeFormat format) {
    this.order = order;
    this.format = format;
  }

  /** Whether a whole number is read as a year if it stands among dates. */
  public static boolean isYear(long number) {
    return number >= FIRST_YEAR && number <= LAST_YEAR;
  }

  /** The time in a trimmed cell. If it has two, the one with the day first. */
  public Moment read(String cell) {
    text = cell;
    shownOrder = null;
    monthFirstShiftSeconds = 0;
    Instant formatted = format == null ? null : format.parse(cell);
    if (formatted != null) {
      return Moment.of(formatted);
    }
    Moment moment = order == null ? parseUnsettled() : TimeParser.parse(cell, order);
    // Another column or input may be in ISO, but no spelling may overrule the flag.
    if (format != null
        && (moment == null
            || format.hasShape(cell)
            || (moment.ordered() && !(format instanceof EpochUnit)))) {
      throw new BadValueException(
          "does not fit --time-format " + Messages.quote(format.toString()) + otherUnit());
    }
    if (moment == null
        || (moment.extent() == Moment.Extent.YEAR && !isYear(PlainCells.integer(cell)))) {
      throw refusal();
    }
    return moment;
  }

  /** The last cell's month-first reading less its day-first one, if it may be either. */
  public int monthFirstShiftSeconds() {
    return monthFirstShiftSeconds;
  }

  /** Learns from the last cell. */
  public void accept() {
    if (shownOrder != null) {
      order = shownOrder;
      evidence = text;
    }
  }

  /** The order, if a flag or some value has settled it. */
  public @Nullable DateOrder order() {
    return order;
  }

  private @Nullable Moment parseUnsettled() {
    Moment dayFirst = TimeParser.parse(text, DateOrder.DMY);
    if (dayFirst != null && !dayFirst.ordered()) {
      return dayFirst;
    }
    Moment monthFirst = TimeParser.parse(text, DateOrder.MDY);
    if (dayFirst != null && monthFirst != null) {
      monthFirstShiftSeconds = Math.toIntExact(monthFirst.epochSecond() - dayFirst.epochSecond());
    } else if (dayFirst != null || monthFirst != null) {
      shownOrder = dayFirst != null ? DateOrder.DMY : DateOrder.MDY;
    }
    return dayFirst != null ? dayFirst : monthFirst;
  }

  private RuntimeException refusal() {
    if (CellKind.of(text) != CellKind.TIME) {
      return new BadValueException("is not " + EXPECTED + formatAdvice(text));
    }
    return evidence == null
        ? new BadValueException("does not fit the order %s set by --date-format".formatted(order))
        : new ReadingConflict(
            "does not fit the order %s set by the earlier %s; to skip the rows of one kind, add --date-format and --skip-bad"
                .formatted(order, Messages.quote(evidence)));
  }

  /** The end of a message about a cell that is no time, if a format could make it one. */
  public static String formatAdvice(String cell) {
    BigDecimal number = Numbers.parsePlain(cell);
    if (number == null) {
      return cell.matches(".*\\d\\D+\\d.*") ? "; --time-format reads other spellings" : "";
    }
    return cell.matches("(19|20)\\d\\d[01]\\d[0-3]\\d")
        ? "; --time-format yyyyMMdd reads it as a date"
        : "; --time-format %s reads it as a time since 1970".formatted(EpochUnit.likelyFor(number));
  }

  private String otherUnit() {
    BigDecimal number = format instanceof EpochUnit ? Numbers.parsePlain(text) : null;
    EpochUnit likely = number == null ? null : EpochUnit.likelyFor(number);
    return likely == null || likely.parse(text) == null ? "" : ", but fits " + likely;
  }
}
