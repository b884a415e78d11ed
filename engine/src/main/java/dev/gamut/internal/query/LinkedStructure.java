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
 * A structure of linked pieces. It has three section kinds in a row: its head, its keys and its
 * pages. The keys are a predecessor structure for each axis, or else one list of sites.
 * Thread-safe.
 */
public final class LinkedStructure {
  private final long root;
  private final long boxCount;
  private final int universe;
  private final Section[] keys;
  private final Pages pages;

  public LinkedStructure(SectionSource sections, SectionKind head, int keyParts) {
    Section header = sections.get(head, 0);
    this.root = header.getLong(0);
    this.boxCount = header.getLong(8);
    this.universe = header.getInt(16);
    this.pages = new Pages(sections, after(head, 2), header.getInt(20));
    this.keys =
        IntStream.range(0, keyParts)
            .mapToObj(part -> sections.get(after(head, 1), part))
            .toArray(Section[]::new);
  }

  /** Writes a structure over the rank space of some keys. */
  public static void write(
      SectionKind head, long[][] sortedKeys, Piece root, long boxCount, Consumer<SectionSet> sink) {
    Writer writer = new Writer(head, sink);
    for (long[] keys : sortedKeys) {
      writer.addKeys(PredecessorWriter.encode(keys));
    }
    writer.finish(root, boxCount, sortedKeys[0].length);
  }

  /** Hands over a structure's sections as they are ready. Not thread-safe. */
  public static final class Writer {
    private final SectionKind head;
    private final Consumer<SectionSet> sink;
    private final PageWriter pages;
    private int keyParts;

    public Writer(SectionKind head, Consumer<SectionSet> sink) {
      this.head = head;
      this.sink = sink;
      this.pages = new PageWriter(after(head, 2), sink);
    }

    public void addKeys(SectionBuffer keys) {
      sink.accept(new SectionSet().add(after(head, 1), keyParts++, keys));
    }

    public void place(Piece piece) {
      pages.place(piece);
    }

    public void finish(Piece root, long boxCount, int universe) {
      SectionBuffer header = new SectionBuffer().appendLong(pages.place(root)).appendLong(boxCount);
      sink.accept(
          new SectionSet().add(head, 0, header.appendInt(universe).appendInt(pages.finish())));
    }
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

  public Section keys(int part) {
    return keys[part];
  }

  public Pages pages() {
    return pages;
  }
}
