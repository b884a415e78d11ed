package dev.gamut.internal.storage;

import java.util.ArrayList;
import java.util.List;

/** Reads what a writer hands over, without a file. */
public final class CollectedSections {
  private CollectedSections() {}

  /** Off-heap copies that read as the sections would from a file. */
  public static List<Section> of(SectionSet set) {
    List<Section> sections = new ArrayList<>();
    for (SectionSet.Item item : set.items()) {
      SectionBuffer whole = new SectionBuffer();
      item.content().forEach(whole::append);
      sections.add(whole.toSection());
    }
    return sections;
  }
}
