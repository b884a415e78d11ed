package dev.gamut.internal.index;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.StructureFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Holds the structures that are built on request to a number of bytes. Not thread-safe. */
public final class SizeLimit {
  public static final long DEFAULT_BYTES = 8L << 30;

  private final long maxBytes;
  private boolean estimated;
  private long writtenBytes;

  public SizeLimit(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /**
   * Refuses the build, before any structure is built, if segments like the first would be over the
   * limit. It does nothing for a later segment.
   */
  void checkEstimate(SegmentDraft draft, Schema schema) {
    if (estimated || maxBytes == Long.MAX_VALUE) {
      return;
    }
    estimated = true;
    double scale = (double) schema.pointCount() / draft.points().size();
    List<String> names = new ArrayList<>();
    double total = 0;
    for (StructureFormat format : schema.settings().structures()) {
      double bytes = scale * format.likelyBytes(draft, (long) (maxBytes / scale));
      if (bytes > 0) {
        names.add(format.label());
        total += Math.ceil(bytes);
      }
    }
    if ((long) total > maxBytes) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "%s would take about %,d bytes (%,d a point)",
              String.join(" and ", names),
              (long) total,
              (long) total / schema.pointCount()));
    }
  }

  /** A sink that counts what is really written, since an estimate can be beaten. */
  Consumer<SectionSet> charging(String label, Consumer<SectionSet> sink) {
    return sections -> {
      writtenBytes += sections.byteLength();
      if (writtenBytes > maxBytes) {
        throw refusal(
            String.format(
                Locale.ROOT,
                "%s outgrew the estimate, which brought the total to %,d bytes",
                label,
                writtenBytes));
      }
      sink.accept(sections);
    };
  }

  private IllegalArgumentException refusal(String size) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s, over the limit of %,d; raise the limit (maxBytes, or --max-bytes) or build less",
            size,
            maxBytes));
  }
}
