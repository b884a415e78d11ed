package dev.gamut.internal.query;

import dev.gamut.internal.storage.PageWriter;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A structure of linked pieces over the rank space of some keys. It has three section kinds in a
 * row: its head, a predecessor structure for each axis, and its pages. Thread-safe.
 */
public final class LinkedStructure {
  private final long root;
  private final long boxCount;
  private final int universe;
  private final Section[] ranks;
  private final Pages pages;

  public LinkedStructure(SectionSource sections, SectionKind head, int axisCount) {
    Section header = sections.get(head, 0);
    this.root = header.getLong(0);
    this.boxCount = header.getLong(8);
    this.universe = header.getInt(16);
    this.pages = new Pages(sections, after(head, 2), header.getInt(20));
    this.ranks =
        IntStream.range(0, axisCount)
            .mapToObj(axis -> sections.get(after(head, 1), axis))
            .toArray(Section[]::new);
  }

  public static void write(
      SectionKind head, long[][] sortedKeys, Piece root, long boxCount, Consumer<SectionSet> sink) {
    for (int axis = 0; axis < sortedKeys.length; axis++) {
      SectionBuffer ranks = PredecessorWriter.encode(sortedKeys[axis]);
      sink.accept(new SectionSet().add(after(head, 1), axis, ranks));
    }
    PageWriter pages = new PageWriter(after(head, 2), sink);
    SectionBuffer header = new SectionBuffer().appendLong(pages.place(root)).appendLong(boxCount);
    sink.accept(
        new SectionSet()
            .add(head, 0, header.appendInt(sortedKeys[0].length).appendInt(pages.finish())));
  }

  private static SectionKind after(SectionKind head, int distance) {
    return SectionKind.ofCode(head.code() + distance).orElseThrow();
  }

  public long root() {
    return root;
  }

  /** The boxes in its 3-D point-location tables. */
  public long boxCount() {
    return boxCount;
  }

  /** The number of keys on each axis. */
  public int universe() {
    return universe;
  }

  public Section ranks(int axis) {
    return ranks[axis];
  }

  public Pages pages() {
    return pages;
  }
}
