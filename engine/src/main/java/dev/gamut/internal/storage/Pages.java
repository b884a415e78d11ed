package dev.gamut.internal.storage;

import dev.gamut.layout.SectionType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The sections of a {@link PageWriter}, for following links. Thread-safe. */
public final class Pages {
  /** Stands in until a search is given its pages. */
  public static final Pages NONE = new Pages();

  private final Section[] pages;

  private Pages() {
    this.pages = new Section[0];
  }

  public Pages(SectionSource sections, SectionType kind, int pageCount) {
    // Nothing is sized by the count, which may be damaged; a page that is not there ends the loop.
    List<Section> found = new ArrayList<>();
    for (int page = 0; page < pageCount; page++) {
      found.add(sections.get(kind, page));
    }
    this.pages = found.toArray(Section[]::new);
  }

  public Section section(long link) {
    return pages[(int) link];
  }

  public static int offset(long link) {
    return (int) (link >>> 32);
  }

  /** Returns a link after checking that it leads backwards, which is what ends any descent. */
  public static long earlier(long link, long from) {
    Objects.checkIndex(Long.rotateLeft(link, 32), Long.rotateLeft(from, 32));
    return link;
  }

  /**
   * Returns an offset after checking that it leads forwards, which ends a descent within a piece.
   */
  public static int later(int offset, int from) {
    Objects.checkIndex(from, offset);
    return offset;
  }
}
