package dev.gamut.internal.index.merge;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.Schema;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.structure.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open file to be merged, whose checksums have been checked.
 *
 * @param source its name in messages
 * @param range has the range whose rows are kept, or is null to keep all
 */
public record MergeInput(String source, IndexReader reader, @Nullable Planner range) {
  Schema schema() {
    return reader.schema();
  }

  Settings settings() {
    return reader.schema().settings();
  }

  /** The segments that have rows to keep. */
  List<KeptSegment> keptSegments() {
    return reader.segments().stream()
        .map(
            segment ->
                new KeptSegment(
                    this,
                    segment,
                    range == null
                        ? segment.palette().pointCount()
                        : range.countIn(segment.number())))
        .filter(kept -> kept.rowCount() > 0)
        .toList();
  }
}
