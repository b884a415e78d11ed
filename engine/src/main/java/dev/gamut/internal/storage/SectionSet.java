package dev.gamut.internal.storage;

import dev.gamut.layout.SectionKind;
import java.util.ArrayList;
import java.util.List;

/** The finished sections of one structure in one segment, in file order. Not thread-safe. */
public final class SectionSet {
  record Item(SectionKind kind, int part, SectionBuffer content) {}

  private final List<Item> items = new ArrayList<>();

  public SectionSet add(SectionKind kind, int part, SectionBuffer content) {
    items.add(new Item(kind, part, content));
    return this;
  }

  public void addAll(SectionSet other) {
    items.addAll(other.items);
  }

  public long byteLength() {
    return items.stream().mapToLong(item -> item.content().byteLength()).sum();
  }

  /** Off-heap copies that read as the sections would from a file. */
  public List<Section> toSections() {
    return items.stream().map(item -> item.content().toSection()).toList();
  }

  List<Item> items() {
    return items;
  }
}
