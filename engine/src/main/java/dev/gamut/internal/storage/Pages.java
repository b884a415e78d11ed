package dev.gamut.internal.storage;

import dev.gamut.layout.SectionKind;
import java.util.Objects;
import java.util.stream.IntStream;

/** The sections of a {@link PageWriter}, for following links. Thread-safe. */
public final class Pages {
  /** Stands in until a search is given its pages. */
  public static final Pages NONE = new Pages();

  private final Section[] pages;

  private Pages() {
    this.pages = new Section[0];
  }

  public Pages(SectionSource sections, SectionKind kind, int pageCount) {
    this.pages =
        IntStream.range(0, pageCount)
            .mapToObj(page -> sections.get(kind, page))
            .toArray(Section[]::new);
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
