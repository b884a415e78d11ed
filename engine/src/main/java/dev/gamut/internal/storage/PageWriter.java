package dev.gamut.internal.storage;

import dev.gamut.layout.SectionType;
import java.util.function.Consumer;

/** Lays {@link Piece}s out in sections, its <i>pages</i>, and hands each over once it is full. */
public final class PageWriter {
  private static final int PAGE_BYTES = 64 << 20;
  private static final SectionBuffer RELEASED = new SectionBuffer();

  private final SectionType kind;
  private final Consumer<SectionSet> sink;
  private SectionBuffer page = new SectionBuffer();
  private int pageNumber;

  public PageWriter(SectionType kind, Consumer<SectionSet> sink) {
    this.kind = kind;
    this.sink = sink;
  }

  /** Places a piece after all that it links to, each only once, and returns the link to it. */
  public long place(Piece piece) {
    if (piece.address >= 0) {
      return piece.address;
    }
    for (Piece.Link link : piece.links) {
      piece.bytes.putLong(link.byteOffset(), place(link.target()));
    }
    if (page.byteLength() > 0 && piece.bytes.byteLength() > PAGE_BYTES - page.byteLength()) {
      flush();
    }
    piece.address = pageNumber | ((long) page.byteLength() << 32);
    page.append(piece.bytes);
    piece.bytes = RELEASED;
    piece.links.clear();
    return piece.address;
  }

  /** Hands over the last page, and returns the number of pages. */
  public int finish() {
    flush();
    return pageNumber;
  }

  private void flush() {
    sink.accept(new SectionSet().add(kind, pageNumber++, page));
    page = new SectionBuffer();
  }
}
