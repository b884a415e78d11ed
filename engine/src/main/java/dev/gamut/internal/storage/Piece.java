package dev.gamut.internal.storage;

import java.util.ArrayList;
import java.util.List;

/**
 * Bytes that can lie anywhere, with links to other pieces. Pieces can be built on any thread in any
 * order; a {@link PageWriter} then lays them out. Not thread-safe.
 */
public final class Piece {
  /** A link is a page number, then an offset in that page. */
  public static final int LINK_BYTES = 8;

  record Link(int byteOffset, Piece target) {}

  final List<Link> links = new ArrayList<>();
  SectionBuffer bytes = new SectionBuffer();

  /** The link to this piece once it is placed, else -1. */
  long address = -1;

  public SectionBuffer bytes() {
    return bytes;
  }

  /** Makes the reserved bytes at an offset a link. */
  public void link(int byteOffset, Piece target) {
    assert byteOffset + LINK_BYTES <= bytes.byteLength() : "the link must have been reserved";
    links.add(new Link(byteOffset, target));
  }

  public Piece appendLink(Piece target) {
    link(bytes.reserve(LINK_BYTES), target);
    return this;
  }
}
