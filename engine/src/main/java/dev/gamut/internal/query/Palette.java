package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.layout.LayoutException;

/**
 * A segment's colors in order of falling frequency, ties by id. Structures know a color by its
 * <i>rank</i> in this order, which keeps the busy counters together. Thread-safe.
 */
public final class Palette {
  private static final int IDS = 16;

  private final Section section;
  private final int pointCount;
  private final int colorCount;
  private final long leastWeight;

  public Palette(Section section) {
    this.section = section;
    this.pointCount = section.getInt(0);
    this.colorCount = section.getInt(4);
    this.leastWeight = section.getLong(8);
    if (colorCount < 1 || colorCount > pointCount || IDS + 4L * colorCount > section.byteLength()) {
      throw LayoutException.corrupt("section palette", "a color count that fits it", colorCount);
    }
  }

  public static SectionBuffer encode(int pointCount, int[] idOfRank, long leastWeight) {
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

  /** Refuses ids that a damaged file, opened lazily, would otherwise hand to the user. */
  public void checkIds(int idCount) {
    for (int rank = 0; rank < colorCount; rank++) {
      if (id(rank) < 0 || id(rank) >= idCount) {
        throw LayoutException.corrupt("section palette", "color ids below " + idCount, id(rank));
      }
    }
  }
}
