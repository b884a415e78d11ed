package dev.gamut.tools.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * The latest counts of histograms' buckets. Those under a moving brush do not change, which spares
 * a chart's worth of queries in each frame. Thread-safe.
 */
final class BucketCounts {
  /** Room for a whole request's. */
  private static final int KEPT = 1024;

  /** The positions {@code [from, to)} on an axis, among the points that some flags keep. */
  record Bucket(List<String> flags, int axis, double from, double to) {}

  private final Map<Bucket, Long> byLastUse = new LinkedHashMap<>(2 * KEPT, 0.75f, true);

  long get(Bucket bucket, LongSupplier counter) {
    Long known;
    synchronized (this) {
      known = byLastUse.get(bucket);
    }
    if (known != null) {
      return known;
    }
    long count = counter.getAsLong();
    synchronized (this) {
      byLastUse.put(bucket, count);
      if (byLastUse.size() > KEPT) {
        byLastUse.remove(byLastUse.keySet().iterator().next());
      }
    }
    return count;
  }
}
