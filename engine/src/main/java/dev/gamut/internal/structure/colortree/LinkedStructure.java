package dev.gamut.internal.structure.colortree;

import dev.gamut.internal.storage.PageWriter;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionType;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A structure of linked pieces. It has three section kinds: its head, its keys and its pages. The
 * keys are a predecessor structure for each axis, or else one list of sites. Thread-safe.
 */
public final class LinkedStructure {
  private static final int HEAD = 0;
  private static final int KEYS = 1;
  private static final int PAGES = 2;

  private final long root;
  private final long boxCount;
  private final int universe;
  private final Section[] keys;
  private final Pages pages;

  private LinkedStructure(SectionSource sections, List<SectionType> kinds, int keyParts) {
    Section header = sections.get(kinds.get(HEAD), 0);
    this.root = header.getLong(0);
    this.boxCount = header.getLong(8);
    this.universe = header.getInt(16);
    this.pages = new Pages(sections, kinds.get(PAGES), header.getInt(20));
    this.keys =
        IntStream.range(0, keyParts)
            .mapToObj(part -> sections.get(kinds.get(KEYS), part))
            .toArray(Section[]::new);
  }

  /** Reads the structure in each segment. */
  public static List<LinkedStructure> openAll(
      List<Segment> segments, List<SectionType> kinds, int keyParts) {
    return segments.stream().map(s -> new LinkedStructure(s.sections(), kinds, keyParts)).toList();
  }

  /** Writes a structure over the rank space of some keys. */
  public static void write(
      List<SectionType> kinds,
      long[][] sortedKeys,
      Piece root,
      long boxCount,
      Consumer<SectionSet> sink) {
    Writer writer = new Writer(kinds, sink);
    for (long[] keys : sortedKeys) {
      writer.addKeys(PredecessorWriter.encode(keys));
    }
    writer.finish(root, boxCount, sortedKeys[0].length);
  }

  /** Hands over a structure's sections as they are ready. Not thread-safe. */
  public static final class Writer {
    private final List<SectionType> kinds;
    private final Consumer<SectionSet> sink;
    private final PageWriter pages;
    private int keyParts;

    public Writer(List<SectionType> kinds, Consumer<SectionSet> sink) {
      this.kinds = kinds;
      this.sink = sink;
      this.pages = new PageWriter(kinds.get(PAGES), sink);
    }

    public void addKeys(SectionBuffer keys) {
      sink.accept(new SectionSet().add(kinds.get(KEYS), keyParts++, keys));
    }

    public void place(Piece piece) {
      pages.place(piece);
    }

    public void finish(Piece root, long boxCount, int universe) {
      SectionBuffer header = new SectionBuffer().appendLong(pages.place(root)).appendLong(boxCount);
      sink.accept(
          new SectionSet()
              .add(kinds.get(HEAD), 0, header.appendInt(universe).appendInt(pages.finish())));
    }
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
