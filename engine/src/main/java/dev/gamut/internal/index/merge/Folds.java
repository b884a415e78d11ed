package dev.gamut.internal.index.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Chooses the segments that are built again as one. Each segment in a range's way costs a query a
 * few microseconds, and each fold costs a build, so segments are kept in tiers of falling size.
 */
final class Folds {
  /** A segment is folded with the smaller ones once they have one part in this many of its rows. */
  private static final int TIER_RATIO = 6;

  /** But a few segments of one size are left alone: a fold must outweigh its smallest this much. */
  private static final int LEAST_GAIN = 8;

  /** A fold of one part in this many of the file takes about as long as copying the file. */
  private static final int CHEAP_SHARE = 16;

  private static final int CHEAP_ROWS = 1 << 16;

  /** Segments that are written together. A lone one that can be is copied. */
  record Fold(List<KeptSegment> segments, long rowCount, boolean isCopy) {
    static Fold of(List<KeptSegment> segments, boolean isCopy) {
      return new Fold(segments, segments.stream().mapToLong(KeptSegment::rowCount).sum(), isCopy);
    }
  }

  private Folds() {}

  /** Only the segments that cannot be copied can make a fold of more than {@code maxRows}. */
  static List<Fold> plan(List<KeptSegment> segments, Predicate<KeptSegment> canCopy, int maxRows) {
    Map<Boolean, List<KeptSegment>> byCopy =
        segments.stream().collect(Collectors.partitioningBy(canCopy));
    List<Fold> waiting = new ArrayList<>();
    byCopy
        .getOrDefault(true, List.of())
        .forEach(segment -> waiting.add(Fold.of(List.of(segment), true)));
    waiting.add(Fold.of(byCopy.getOrDefault(false, List.of()), false));
    waiting.removeIf(fold -> fold.rowCount() == 0);
    waiting.sort(Comparator.comparingLong(Fold::rowCount));
    long cheapRows = Math.max(CHEAP_ROWS, Fold.of(segments, false).rowCount() / CHEAP_SHARE);
    List<Fold> folds = new ArrayList<>();
    for (int from = 0, to; from < waiting.size(); from = to) {
      to = endOfFold(waiting, from, cheapRows, maxRows);
      folds.add(
          to == from + 1
              ? waiting.get(from)
              : Fold.of(
                  waiting.subList(from, to).stream()
                      .flatMap(fold -> fold.segments().stream())
                      .toList(),
                  false));
    }
    // The largest comes first, since a query for any few colors may end with it.
    folds.sort(Comparator.comparingLong(fold -> -fold.rowCount()));
    return folds;
  }

  /** The end of the longest run from {@code from} that is worth folding. */
  private static int endOfFold(List<Fold> bySize, int from, long cheapRows, int maxRows) {
    long smallest = bySize.get(from).rowCount();
    long rows = smallest;
    int end = from + 1;
    for (int next = end;
        next < bySize.size() && rows + bySize.get(next).rowCount() <= maxRows;
        next++) {
      long nextRows = bySize.get(next).rowCount();
      boolean reachesTier = rows * TIER_RATIO >= nextRows;
      rows += nextRows;
      if (rows <= cheapRows || (reachesTier && rows >= LEAST_GAIN * smallest)) {
        end = next + 1;
      }
    }
    return end;
  }
}
