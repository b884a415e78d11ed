package dev.gamut.tools.explore;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gamut.Axis;
import dev.gamut.QueryCursor;
import dev.gamut.tools.range.AxisSpan;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/**
 * An axis as the page draws it. A <i>position</i> is a value less the axis's origin, as a double.
 * The origin is 0 unless the axis has integers too large for a double, which so keep their digits.
 */
final class AxisScale {
  private static final double EXACT_INTEGERS = 0x1p53;

  private final int number;
  private final Axis axis;
  private final List<Number> extent;
  private final long origin;

  /** The extent is the least and the greatest value, or empty. */
  AxisScale(int number, Axis axis, List<Number> extent) {
    this.number = number;
    this.axis = axis;
    this.extent = extent;
    boolean isLarge =
        axis.type() != Axis.Type.DOUBLE
            && extent.stream().anyMatch(end -> Math.abs(end.doubleValue()) >= EXACT_INTEGERS);
    this.origin = isLarge ? extent.get(0).longValue() : 0;
  }

  double position(Number value) {
    return origin == 0 ? value.doubleValue() : position(value.longValue());
  }

  /** In halves, since the difference may not fit a long. */
  private double position(long value) {
    return ((value >> 32) - (origin >> 32)) * 0x1p32
        + ((value & 0xFFFF_FFFFL) - (origin & 0xFFFF_FFFFL));
  }

  /** The position of the point that a cursor is on. */
  double positionAt(QueryCursor cursor) {
    return origin == 0 ? cursor.doubleValue(number) : position(cursor.longValue(number));
  }

  /** Narrows a range to the positions from one up to, but not including, another. */
  void narrow(QueryCursor cursor, double from, double to) {
    if (origin == 0) {
      cursor.atLeast(number, from).below(number, to);
      return;
    }
    BigInteger first = firstValueFrom(from);
    BigInteger end = firstValueFrom(to);
    // Past the longs, an infinity compares with every value as the bound itself would.
    if (first.bitLength() < Long.SIZE) {
      cursor.atLeast(number, first.longValue());
    } else {
      cursor.atLeast(number, first.signum() * Double.POSITIVE_INFINITY);
    }
    if (end.bitLength() < Long.SIZE) {
      cursor.below(number, end.longValue());
    } else {
      cursor.below(number, end.signum() * Double.POSITIVE_INFINITY);
    }
  }

  private BigInteger firstValueFrom(double position) {
    return new BigDecimal(Math.ceil(position)).toBigInteger().add(BigInteger.valueOf(origin));
  }

  /** Whether a span surely has all of some positions. Its ends may have been rounded. */
  boolean covers(AxisSpan span, double from, double to) {
    Number first = span.first();
    Number last = span.last();
    return (first == null || position(first) < from) && (last == null || to < position(last));
  }

  /**
   * Writes a span as two positions, with the axis's own end for an open one. An open span past all
   * the values is left out.
   */
  void writeSpan(AxisSpan span, JsonGenerator json) throws IOException {
    Number first = span.first();
    Number last = span.last();
    double from = first == null ? end(0) : position(first);
    double to = last == null ? end(1) : position(last);
    if (from <= to) {
      json.writeArray(new double[] {from, to}, 0, 2);
    }
  }

  /** The position that lies a share of the way from the least value to the greatest. */
  double positionOfShare(double share) {
    return Math.max(
        end(0), Math.min(end(1), end(0) * (1 - Math.min(1, share)) + end(1) * Math.min(1, share)));
  }

  private double end(int side) {
    return extent.isEmpty() ? 0 : position(extent.get(side));
  }

  void describe(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", axis.name());
    json.writeStringField("type", axis.type().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("nanosPerTick", axis.timeUnit().map(unit -> unit.toNanos(1)).orElse(0L));
    json.writeStringField("origin", Long.toString(origin));
    json.writeNumberField("min", end(0));
    json.writeNumberField("max", end(1));
    json.writeEndObject();
  }
}
