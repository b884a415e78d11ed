package dev.gamut.internal.index;

import dev.gamut.internal.storage.SectionSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
  void checkEstimate(SizeEstimate estimate, Schema schema) {
    if (estimated || maxBytes == Long.MAX_VALUE) {
      return;
    }
    estimated = true;
    double scale = (double) schema.pointCount() / estimate.pointCount();
    List<String> names = new ArrayList<>();
    double total = 0;
    for (StructureKind kind : schema.settings().structures()) {
      double bytes = scale * estimate.bytes(kind, (long) (maxBytes / scale));
      if (bytes > 0) {
        names.add(kind.label());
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

  /** Counts what is really written, since an estimate can be beaten. */
  void charge(StructureKind kind, SectionSet sections) {
    writtenBytes += sections.byteLength();
    if (writtenBytes > maxBytes) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "%s outgrew the estimate, which brought the total to %,d bytes",
              kind.label(),
              writtenBytes));
    }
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
