package dev.gamut.internal.index;

import dev.gamut.internal.capped.CappedSize;
import dev.gamut.internal.points.Points;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.wordram.Bits;
import java.util.Arrays;
import java.util.Locale;

/** Holds the structures that are built on request to a number of bytes. Not thread-safe. */
public final class SizeLimit {
  public static final long DEFAULT_BYTES = 8L << 30;

  private final long maxBytes;
  private long writtenBytes;

  public SizeLimit(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Refuses the build, before any of it is done, if the estimate is over the limit. */
  void checkEstimate(Points rows, int colorCount, Settings settings, Tuning tuning) {
    if (settings.structures().contains(StructureKind.CAPPED) && rows.size() > 0) {
      long bytes = estimate(rows, colorCount, settings.segmentPoints(), tuning);
      if (bytes > maxBytes) {
        throw refusal(
            String.format(
                Locale.ROOT,
                "capped would take up to about %,d bytes (%,d a point)",
                bytes,
                bytes / rows.size()));
      }
    }
  }

  /** Counts what is really written, since an estimate can be beaten. */
  void charge(SectionSet sections) {
    writtenBytes += sections.byteLength();
    if (writtenBytes > maxBytes) {
      throw refusal(
          String.format(
              Locale.ROOT,
              "capped outgrew its estimate and took %,d bytes before it was done",
              writtenBytes));
    }
  }

  /** Assumes that every segment has the colors in the proportions of the whole. */
  private static long estimate(Points rows, int colorCount, int segmentPoints, Tuning tuning) {
    int[] counts = new int[colorCount];
    for (int id : rows.colors()) {
      counts[id]++;
    }
    Arrays.sort(counts);
    double segments = Math.max(1, (double) rows.size() / segmentPoints);
    double[] frequencies = new double[colorCount];
    Arrays.setAll(frequencies, rank -> counts[colorCount - 1 - rank] / segments);
    long weightSpan =
        Arrays.stream(rows.weights()).max().orElse(0)
            - Arrays.stream(rows.weights()).min().orElse(0);
    return (long)
        (segments * CappedSize.bytes(frequencies, Bits.width(weightSpan), tuning.capped()));
  }

  private IllegalArgumentException refusal(String size) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s, over the limit of %,d; raise the limit (maxBytes, or --max-bytes) or leave it out",
            size,
            maxBytes));
  }
}
