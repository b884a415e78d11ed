package dev.gamut.internal.structure.groups;

import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.layout.SectionType;
import org.jspecify.annotations.Nullable;

/** A table of count rows, and of weight rows if the index has weights. Thread-safe. */
public record CountRows(PackedRows counts, @Nullable PackedRows weights) {
  /** The counts are in one part of a kind of section, and the weights in the next. */
  public static CountRows read(Segment segment, SectionType kind, int part) {
    return new CountRows(
        new PackedRows(segment.sections().get(kind, part)),
        segment.weighted() ? new PackedRows(segment.sections().get(kind, part + 1)) : null);
  }

  /** The words of a row, with its weights. */
  public int words() {
    return counts.words() + (weights == null ? 0 : weights.words());
  }

  public void prefetch(Prefetcher prefetcher, int row, int counter) {
    counts.prefetch(prefetcher, row, counter);
    if (weights != null) {
      weights.prefetch(prefetcher, row, counter);
    }
  }
}
