package dev.gamut.tools.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Times as numbers since 1970. Only the years 0000 to 9999 are read, since a number beyond them is
 * rather in a finer unit.
 */
public enum EpochUnit implements TimeFormat {
  S(0),
  MS(3),
  US(6),
  NS(9);

  private static final int NANO_DIGITS = 9;
  private static final long FIRST_SECOND = -62_167_219_200L;
  private static final long LAST_SECOND = 253_402_300_799L;

  /** The seconds to any year up to 5138 have no more digits. */
  private static final int USUAL_SECOND_DIGITS = 11;

  private final int fractionDigits;
  private final long ticksPerSecond;

  EpochUnit(int fractionDigits) {
    this.fractionDigits = fractionDigits;
    ticksPerSecond = Numbers.powerOfTen(fractionDigits);
  }

  /** The unit that a number of this size is likely to be in. */
  public static EpochUnit likelyFor(BigDecimal ticks) {
    for (EpochUnit unit : values()) {
      if (ticks.precision() - ticks.scale() <= USUAL_SECOND_DIGITS + unit.fractionDigits) {
        return unit;
      }
    }
    return NS;
  }

  @Override
  public boolean hasShape(String text) {
    return PlainCells.integer(text) != PlainCells.OTHER || Numbers.parsePlain(text) != null;
  }

  @Override
  public @Nullable Instant parse(String text) {
    long integer = PlainCells.integer(text);
    if (integer != PlainCells.OTHER) {
      return toInstant(integer);
    }
    BigDecimal ticks = Numbers.parsePlain(text);
    return ticks == null ? null : toInstant(ticks);
  }

  public @Nullable Instant toInstant(long ticks) {
    long second = Math.floorDiv(ticks, ticksPerSecond);
    long nanosPerTick = NS.ticksPerSecond / ticksPerSecond;
    return second < FIRST_SECOND || second > LAST_SECOND
        ? null
        : Instant.ofEpochSecond(second, Math.floorMod(ticks, ticksPerSecond) * nanosPerTick);
  }

  private @Nullable Instant toInstant(BigDecimal ticks) {
    BigDecimal seconds = ticks.scaleByPowerOfTen(-fractionDigits);
    if (seconds.compareTo(BigDecimal.valueOf(FIRST_SECOND)) < 0
        || seconds.compareTo(BigDecimal.valueOf(LAST_SECOND + 1)) >= 0) {
      return null;
    }
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    BigDecimal nanos = seconds.subtract(whole).scaleByPowerOfTen(NANO_DIGITS);
    return Numbers.isWhole(nanos)
        ? Instant.ofEpochSecond(whole.longValue(), nanos.longValue())
        : null;
  }

  @Override
  public String toString() {
    return "epoch-" + name().toLowerCase(Locale.ROOT);
  }
}
