package dev.gamut.layout.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The {@code schema} section. */
record Schema(
    long pointCount,
    int colorCount,
    int segmentCount,
    int segmentLimit,
    int structures,
    boolean weighted,
    int orientation,
    boolean geo,
    int weightScale,
    List<Axis> axes,
    Map<String, String> metadata) {

  record Axis(boolean doubles, long unitNanos, String name) {
    /** The exact coordinate that a key stands for. */
    BigDecimal coordinate(long key) {
      return doubles
          ? new BigDecimal(Double.longBitsToDouble(key < 0 ? key ^ Long.MAX_VALUE : key))
          : BigDecimal.valueOf(key);
    }
  }

  static Schema read(Bytes section) {
    List<Axis> axes = new ArrayList<>();
    int offset = 48;
    for (int a = 0; a < section.i32(44); a++) {
      axes.add(
          new Axis(section.i32(offset) == 1, section.i64(offset + 4), text(section, offset + 12)));
      offset += 16 + section.i32(offset + 12);
    }
    Map<String, String> metadata = new TreeMap<>();
    int pairs = section.i32(offset);
    offset += 4;
    for (int i = 0; i < pairs; i++) {
      int value = offset + 4 + section.i32(offset);
      metadata.put(text(section, offset), text(section, value));
      offset = value + 4 + section.i32(value);
    }
    section.expect("length", section.length(), offset);
    section.expectZeros("byte after the geo flag", 35, 36);
    return new Schema(
        section.i64(0),
        section.i32(16),
        section.i32(20),
        section.i32(24),
        section.i32(28),
        section.u8(32) == 1,
        section.u8(33),
        section.u8(34) == 1,
        section.i32(36),
        axes,
        metadata);
  }

  private static String text(Bytes section, int offset) {
    return section.utf8(offset + 4, section.i32(offset));
  }
}
