package dev.gamut.internal.storage;

import dev.gamut.layout.SectionType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The sections of one structure in one segment, in file order. Not thread-safe. */
public final class SectionSet {
  /** A section's content, which is made anew each time that it is asked for. */
  public interface Pieces {
    /** Gives the pieces in order; one may be reused once it has been given. */
    void forEach(Consumer<SectionBuffer> consumer);
  }

  record Item(SectionType kind, int part, Pieces content) {}

  private final List<Item> items = new ArrayList<>();

  public SectionSet add(SectionType kind, int part, SectionBuffer content) {
    return addInPieces(kind, part, consumer -> consumer.accept(content));
  }

  public SectionSet addInPieces(SectionType kind, int part, Pieces content) {
    items.add(new Item(kind, part, content));
    return this;
  }

  public void addAll(SectionSet other) {
    items.addAll(other.items);
  }

  public long byteLength() {
    long[] total = {0};
    items.forEach(item -> item.content().forEach(piece -> total[0] += piece.byteLength()));
    return total[0];
  }

  List<Item> items() {
    return items;
  }
}
