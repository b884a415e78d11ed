package dev.gamut.internal.structure.grid;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.query.ByteTally;
import dev.gamut.internal.query.Counters;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.storage.Prefetcher;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.groups.CountRows;
import dev.gamut.internal.structure.groups.GroupCounters;
import dev.gamut.internal.structure.groups.GroupedSearch;
import dev.gamut.internal.wordram.BitSlices;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.RankBatch;

/**
 * Finds a histogram in a grid of one axis. In each group, that is the difference of the rows of two
 * lines and a scan from each line to its end of the range; or a scan of the range, if it is short.
 * Not thread-safe.
 *
 * <p>Any two lines give the same answer. So they are chosen when the ends are known only to within
 * a block of keys, and the rows are fetched together with those blocks: a round of misses fewer.
 */
final class LineSearch {
  private static final int HALF_BLOCK = BitSlices.BLOCK / 2;

  private final Box box;
  private final GroupCounters groupCounters;
  private final Prefetcher prefetcher;
  private final RankBatch ranks;

  /** For each group of the batch, both ends; and both lines, which are equal if it is scanned. */
  private final int[] ends = new int[2 * GroupedSearch.BATCH];

  private final int[] lines = new int[ends.length];

  LineSearch(Workspace work, GroupCounters groupCounters, Prefetcher prefetcher, RankBatch ranks) {
    this.box = work.box;
    this.groupCounters = groupCounters;
    this.prefetcher = prefetcher;
    this.ranks = ranks;
  }

  /** Appends the rows of some groups. */
  void run(Grid grid, int first, int size) {
    ranks.findBlocks(grid.ranks, first, size, 1, box.lows(), box.highs(), ends);
    for (int i = 0; i < size; i++) {
      chooseLines(grid.groups[first + i], grid.ranks[first + i], 2 * i);
    }
    prefetcher.load();
    ranks.findInBlocks(grid.ranks, first, size, 1, box.lows(), box.highs(), ends);
    for (int i = 0; i < size; i++) {
      if (ends[2 * i] < ends[2 * i + 1]) {
        count(grid.groups[first + i], ends[2 * i], ends[2 * i + 1], lines[2 * i], lines[2 * i + 1]);
      }
    }
  }

  private void chooseLines(Group group, Section keys, int at) {
    int from = RankBatch.roughFrom(keys, box.low(0), ends[at]);
    int to = RankBatch.roughTo(keys, box.high(0), ends[at + 1]);
    CountRows table = group.tables[GroupLayout.SLAB_TABLE];
    lines[at] = 0;
    lines[at + 1] = 0;
    if (to - from <= GridCost.pointsWorthRows(group)) {
      prefetchPoints(group, from, to);
      return;
    }
    for (int end = 0; end < 2; end++) {
      int position = end == 0 ? from : to;
      int line = group.x.nearestStripLine(position);
      int linePosition = group.x.stripLineRank(line);
      lines[at + end] = line;
      table.prefetch(prefetcher, group.y.row(line, 1), PackedRows.ALL_COUNTERS);
      prefetchPoints(group, Math.min(position, linePosition), Math.max(position, linePosition));
    }
  }

  private void prefetchPoints(Group group, int from, int to) {
    group.chunks[0].colors.prefetch(
        prefetcher,
        Math.max(0, from - HALF_BLOCK),
        Math.min(group.x.pointCount(), to + HALF_BLOCK));
  }

  private void count(Group group, int from, int to, int fromLine, int toLine) {
    PointColors colors = group.chunks[0].colors;
    boolean scans = fromLine == toLine;
    Counters counters = groupCounters.begin(group.colors, scans ? to - from : group.colorCount());
    if (scans) {
      counters.addAll(colors, from, to, 1);
    } else {
      addRows(group, counters, group.y.row(toLine, 1), group.y.row(fromLine, 1));
      counters.addBetween(colors, from, group.x.stripLineRank(fromLine));
      counters.addBetween(colors, group.x.stripLineRank(toLine), to);
    }
    groupCounters.drain(group.colors, counters);
  }

  private void addRows(Group group, Counters counters, int plus, int minus) {
    CountRows table = group.tables[GroupLayout.SLAB_TABLE];
    if (counters instanceof ByteTally bytes) {
      bytes.setToDifference(table.counts(), plus, minus);
    } else {
      groupCounters.addDifference(counters, table, plus, minus, PackedRows.ALL_COUNTERS, 1);
    }
  }
}
