package dev.gamut.internal.structure.grid;

import dev.gamut.internal.build.points.Buckets;
import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.build.points.RangeSorter;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PredecessorWriter;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one group's points out of a segment's, and reduces them to positions. */
final class GroupPoints {
  final AxisOrder byX;
  final int axisCount;
  final SectionBuffer xRanks;

  /** The x keys, and then the y keys in their buckets, each with its x position in xOfY. */
  private long[] keys;

  private final int[] xOfY;
  private @Nullable Buckets buckets;

  /**
   * Copies all that it needs from points that are sorted on axis 0. It takes over {@code members},
   * which lists the group's, for their y positions. {@code ySpan} holds all the y keys.
   */
  GroupPoints(Points points, int fromRank, int toRank, int[] members, LongSummaryStatistics ySpan) {
    int size = members.length;
    this.axisCount = Math.min(points.axisCount(), Grid.MAX_AXES);
    this.keys = new long[size];
    this.xOfY = new int[axisCount == 1 ? 0 : size];
    this.byX = new AxisOrder(fromRank, toRank - fromRank, members, points.hasWeights());
    Parallel.ranges(size, (from, to) -> copy(points, members, from, to));
    this.xRanks = PredecessorWriter.encode(keys);
    if (axisCount == 1) {
      Arrays.fill(members, 0);
    } else {
      dealY(points.keys(1), members, ySpan);
    }
  }

  private void copy(Points points, int[] members, int from, int to) {
    for (int i = from; i < to; i++) {
      keys[i] = points.keys(0)[members[i]];
      byX.colors[i] = (char) (points.colors()[members[i]] - byX.fromRank);
    }
    for (int i = from; i < to && byX.hasWeights(); i++) {
      byX.weights[i] = points.weights()[members[i]];
    }
  }

  private void dealY(long[] ys, int[] members, LongSummaryStatistics span) {
    int size = members.length;
    Buckets dealt =
        new Buckets(size, Bits.ceilDiv(size, Buckets.PIECE), span.getMin(), span.getMax());
    Parallel.ranges(
        size,
        Buckets.PIECE,
        (from, to) -> {
          int[] sizes = dealt.counters(from / Buckets.PIECE);
          for (int x = from; x < to; x++) {
            sizes[dealt.of(ys[members[x]])]++;
          }
        });
    dealt.startDealing();
    Parallel.ranges(
        size,
        Buckets.PIECE,
        (from, to) -> {
          int[] next = dealt.counters(from / Buckets.PIECE);
          for (int x = from; x < to; x++) {
            long key = ys[members[x]];
            int at = next[dealt.of(key)]++;
            keys[at] = key;
            xOfY[at] = x;
          }
        });
    buckets = dealt;
  }

  /** Sorts the second axis, once, and returns its predecessor structure. */
  SectionBuffer sortY() {
    Objects.requireNonNull(buckets)
        .sortEach(
            () -> {
              RangeSorter sorter = new RangeSorter();
              return (from, to) -> sorter.sort(keys, xOfY, from, to);
            });
    SectionBuffer ranks = PredecessorWriter.encode(keys);
    keys = new long[0];
    return ranks;
  }

  /** Follows {@link #sortY}, and also gives {@link #byX} its y positions. */
  AxisOrder byY() {
    AxisOrder byY = new AxisOrder(byX.fromRank, byX.colorCount, xOfY, byX.hasWeights());
    Parallel.ranges(xOfY.length, (from, to) -> byX.mirror(byY, from, to));
    return byY;
  }
}
