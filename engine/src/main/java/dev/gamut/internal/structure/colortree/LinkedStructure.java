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
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A structure of linked pieces. It has three section kinds: its head, its keys and its pages. The
 * keys are a predecessor structure for each axis, or else one list of sites. Thread-safe.
 *
 * @param universe the number of keys on each axis
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record LinkedStructure(long root, int universe, Section[] keys, Pages pages) {
  private static final int HEAD = 0;
  private static final int KEYS = 1;
  private static final int PAGES = 2;

  // The head's fields. After the root comes the number of boxes in its 3-D point-location tables.
  private static final int ROOT = 0;
  private static final int UNIVERSE = 16;
  private static final int PAGE_COUNT = 20;

  private static LinkedStructure open(
      SectionSource sections, List<SectionType> kinds, int keyParts) {
    Section head = sections.get(kinds.get(HEAD), 0);
    Pages pages = new Pages(sections, kinds.get(PAGES), head.getInt(PAGE_COUNT));
    Section[] keys = new Section[keyParts];
    Arrays.setAll(keys, part -> sections.get(kinds.get(KEYS), part));
    return new LinkedStructure(head.getLong(ROOT), head.getInt(UNIVERSE), keys, pages);
  }

  /** Reads the structure in each segment. */
  public static List<LinkedStructure> openAll(
      List<Segment> segments, List<SectionType> kinds, int keyParts) {
    return segments.stream().map(s -> open(s.sections(), kinds, keyParts)).toList();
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

  public Section keys(int part) {
    return keys[part];
  }
}
