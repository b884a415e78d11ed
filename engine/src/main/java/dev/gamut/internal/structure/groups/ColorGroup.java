package dev.gamut.internal.structure.groups;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.Segment;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionType;

/** The color ranks {@code [fromRank, toRank)}, their points, and the points of the first. */
public record ColorGroup(int fromRank, int toRank, int pointCount, int topCount) {
  /** Its four fields open a group's record in a directory. */
  public static final int BYTES = 4 * Integer.BYTES;

  /** Reads a directory: the number of groups, and a record of {@code recordBytes} for each. */
  public static ColorGroup[] readAll(Segment segment, SectionType kind, int recordBytes) {
    Section directory = segment.sections().get(kind, 0);
    int colorCount = segment.palette().colorCount();
    int groupCount = directory.getInt(0);
    if (groupCount < 1 || groupCount > colorCount) {
      throw LayoutException.corrupt(
          "section " + kind.label(), "1 to " + colorCount + " groups", groupCount);
    }
    ColorGroup[] groups = new ColorGroup[groupCount];
    for (int i = 0, nextRank = 0; i < groupCount; nextRank = groups[i++].toRank) {
      int at = recordOffset(i, recordBytes);
      ColorGroup group =
          new ColorGroup(
              directory.getInt(at),
              directory.getInt(at + Integer.BYTES),
              directory.getInt(at + 2 * Integer.BYTES),
              directory.getInt(at + 3 * Integer.BYTES));
      if (group.fromRank != nextRank
          || group.toRank <= nextRank
          || group.toRank > colorCount
          || group.pointCount < 1
          || group.pointCount > segment.palette().pointCount()) {
        throw LayoutException.corrupt(
            "section " + kind.label(), "a group from rank " + nextRank, group);
      }
      groups[i] = group;
    }
    return groups;
  }

  public static int recordOffset(int group, int recordBytes) {
    return Integer.BYTES + group * recordBytes;
  }

  public SectionBuffer appendTo(SectionBuffer directory) {
    return directory
        .appendInt(fromRank)
        .appendInt(toRank)
        .appendInt(pointCount)
        .appendInt(topCount);
  }

  public int colorCount() {
    return toRank - fromRank;
  }
}
