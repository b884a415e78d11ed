package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.layout.LayoutException;

/**
 * A segment's colors in order of falling frequency, ties by id. Structures know a color by its
 * <i>rank</i> in this order, which keeps the busy counters together. Thread-safe.
 */
public final class Palette {
  // The offsets of the fields.
  private static final int POINT_COUNT = 0;
  private static final int COLOR_COUNT = 4;
  private static final int LEAST_WEIGHT = 8;
  private static final int IDS = 16;

  private final Section section;
  private final int pointCount;
  private final int colorCount;
  private final long leastWeight;

  public Palette(Section section) {
    this.section = section;
    this.pointCount = section.getInt(POINT_COUNT);
    this.colorCount = section.getInt(COLOR_COUNT);
    this.leastWeight = section.getLong(LEAST_WEIGHT);
    if (colorCount < 1
        || colorCount > pointCount
        || IDS + (long) Integer.BYTES * colorCount > section.byteLength()) {
      throw LayoutException.corrupt("section palette", "a color count that fits it", colorCount);
    }
  }

  public static SectionBuffer encode(int pointCount, int[] idOfRank, long leastWeight) {
    assert idOfRank.length >= 1 && idOfRank.length <= pointCount : "every color has a point";
    SectionBuffer out =
        new SectionBuffer()
            .appendInt(pointCount)
            .appendInt(idOfRank.length)
            .appendLong(leastWeight);
    for (int id : idOfRank) {
      out.appendInt(id);
    }
    return out;
  }

  public int pointCount() {
    return pointCount;
  }

  public int colorCount() {
    return colorCount;
  }

  /** What must be added to each stored weight. */
  public long leastWeight() {
    return leastWeight;
  }

  public int id(int rank) {
    return section.getInt(IDS + rank * Integer.BYTES);
  }

  /** A color's rank, or -1 if the segment lacks it, by a scan. */
  public int findRank(int id) {
    for (int rank = 0; rank < colorCount; rank++) {
      if (id(rank) == id) {
        return rank;
      }
    }
    return -1;
  }

  /** Refuses ids that a damaged file, opened lazily, would otherwise hand to the user. */
  public void checkIds(int idCount) {
    for (int rank = 0; rank < colorCount; rank++) {
      if (id(rank) < 0 || id(rank) >= idCount) {
        throw LayoutException.corrupt("section palette", "color ids below " + idCount, id(rank));
      }
    }
  }
}
