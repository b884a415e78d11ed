package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The palette and the tree's derived data agree with the points in the leaves. */
class TreeChapterTest {
  @Test
  void ranksGoByFallingFrequencyThenId() throws IOException {
    for (Segment segment : Golden.segments()) {
      Map<Integer, Tally> tallies =
          Tally.byRank(Tree.read(segment).points().stream().map(StoredPoint::color));
      assertThat(IntStream.range(0, segment.colorCount()).boxed().toList())
          .isEqualTo(List.copyOf(tallies.keySet()))
          .isSortedAccordingTo(
              Comparator.<Integer>comparingLong(rank -> -tallies.get(rank).count())
                  .thenComparingInt(segment::colorId));
      assertThat(segment.pointCount()).isBetween(1, segment.schema().segmentLimit());
    }
  }

  @Test
  void storedWeightsStartAtZero() throws IOException {
    for (Segment segment : Golden.segments()) {
      List<Long> weights =
          Tree.read(segment).points().stream().map(point -> point.color().storedWeight()).toList();
      assertThat(weights).contains(0L);
      if (!segment.schema().weighted()) {
        assertThat(weights).containsOnly(0L);
      }
    }
  }

  @Test
  void runBitsMarkTheLastPointOfEachRun() throws IOException {
    for (Segment segment : Golden.segments()) {
      int[] ranks =
          Tree.read(segment).points().stream().mapToInt(point -> point.color().rank()).toArray();
      Bytes leaves = segment.section(Kind.TREE_LEAVES, 0);
      int n = ranks.length;
      int runs = 0;
      for (int i = 0; i < 128 * Bytes.ceilDiv(n, 128); i++) {
        boolean last = i < n && (i % 64 == 63 || i == n - 1 || ranks[i] != ranks[i + 1]);
        assertThat(leaves.bit(0, i)).as("%s, run bit %d", leaves, i).isEqualTo(last);
        runs += last ? 1 : 0;
      }
      assertThat(segment.section(Kind.TREE_NODES, 0).i64(0)).isEqualTo(runs);
    }
  }

  @Test
  void quantilesAscend() throws IOException {
    for (Segment segment : Golden.segments()) {
      Bytes nodes = segment.section(Kind.TREE_NODES, 0);
      for (int a = 0; a < segment.axisCount(); a++) {
        assertThat(
                IntStream.range(129 * a, 129 * (a + 1))
                    .mapToLong(i -> nodes.i64(8 + 8 * i))
                    .toArray())
            .isSorted();
      }
    }
  }

  @Test
  void nodesDescribeTheirPoints() throws IOException {
    int nodes = 0;
    int lists = 0;
    for (Segment segment : Golden.segments()) {
      Tree tree = Tree.read(segment);
      Bytes section = segment.section(Kind.TREE_LISTS, 0);
      assertThat(section.i64(0)).isZero();
      for (Tree.Node node : tree.nodes()) {
        List<StoredPoint> points = tree.points().subList(node.from(), node.to());
        checkBox(node, points);
        nodes++;
        if (node.height() == 0) {
          assertThat(points.stream().mapToInt(point -> point.color().rank()).toArray()).isSorted();
        }
        if (node.listOffset() != 0) {
          assertThat(RankList.read(section, node.listOffset()))
              .as("%s, %s", section, node)
              .isEqualTo(
                  List.copyOf(Tally.byRank(points.stream().map(StoredPoint::color)).entrySet()));
          lists++;
        }
      }
    }
    assertThat(nodes).isGreaterThan(100);
    assertThat(lists).isGreaterThan(10);
  }

  private static void checkBox(Tree.Node node, List<StoredPoint> points) {
    for (int a = 0; a < node.least().size(); a++) {
      int axis = a;
      List<Long> keys = points.stream().map(point -> point.keys().get(axis)).toList();
      assertThat(node.least().get(a)).isEqualTo(Collections.min(keys));
      assertThat(node.greatest().get(a)).isEqualTo(Collections.max(keys));
    }
  }
}
