package dev.gamut.internal.structure;

import java.util.ArrayList;
import java.util.List;

/**
 * The structures that a builder or a reader knows. Of two that promise a bound for a query, the
 * earlier is taken.
 */
public record Catalog(BaseFormat base, List<StructureFormat> others) {
  /** The base, and then the others. */
  public List<StructureFormat> formats() {
    List<StructureFormat> formats = new ArrayList<>(others);
    formats.add(0, base);
    return formats;
  }

  public StructureFormat named(String label) {
    return formats().stream()
        .filter(format -> format.label().equals(label))
        .findAny()
        .orElseThrow();
  }
}
