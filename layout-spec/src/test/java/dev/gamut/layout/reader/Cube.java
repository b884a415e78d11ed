package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.layout.reader.CubeGroup.Placed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a segment's cube against the points in its tree. The order of ties is the writer's choice,
 * so positions are taken from the orders, checked against the tree through the keys, and then used
 * to predict the other sections.
 */
record Cube(Segment segment, List<StoredPoint> treePoints) {
  static final int STRUCTURE = 9;

  static Cube of(Segment segment) {
    return new Cube(segment, Tree.read(segment).points());
  }

  /** Returns the number of sections that it has read. */
  int check() {
    List<CubeGroup> groups = CubeGroup.readAll(segment);
    checkGroups(groups);
    int axes = segment.axisCount();
    List<List<List<Long>>> keysByAxis =
        IntStream.range(0, axes).mapToObj(axis -> keysByGroup(axis, groups.size())).toList();
    int sections = 1 + (groups.size() > 1 ? 2 * axes : axes);
    for (CubeGroup group : groups) {
      checkOrders(group, keysByAxis.stream().map(keys -> keys.get(group.number())).toList());
      IntStream.range(0, 3).forEach(group::checkColumns);
      // Colors by position on every axis; orders, columns and their colors on three.
      sections += axes + 3 * 3 + group.lattices().stream().mapToInt(CubeLattice::check).sum();
    }
    return sections;
  }

  private void checkGroups(List<CubeGroup> groups) {
    Map<Integer, Tally> tallies = Tally.byRank(treePoints.stream().map(StoredPoint::color));
    int rank = 0;
    for (CubeGroup group : groups) {
      assertThat(group.firstRank()).isEqualTo(rank);
      assertThat(group.endRank()).isBetween(rank + 1, segment.colorCount());
      assertThat((long) group.firstColorCount()).isEqualTo(tallies.get(rank).count());
      rank = group.endRank();
      assertThat((long) group.lastColorCount()).isEqualTo(tallies.get(rank - 1).count());
      assertThat(pointsOf(group)).hasSize(group.pointCount());
      assertThat(group.unitSize()).isBetween(1, group.pointCount());
      assertThat(group.layerCount()).isBetween(1, 64);
    }
    assertThat(rank).isEqualTo(segment.colorCount());
  }

  private List<StoredPoint> pointsOf(CubeGroup group) {
    return treePoints.stream()
        .filter(
            point ->
                point.color().rank() >= group.firstRank() && point.color().rank() < group.endRank())
        .toList();
  }

  /** For each group, the key at each position of an axis. */
  private List<List<Long>> keysByGroup(int axis, int groupCount) {
    Predecessor ranks = new Predecessor(segment.section(Kind.CUBE_RANKS, axis));
    List<Long> keys = ranks.keys();
    assertThat(keys)
        .isEqualTo(treePoints.stream().map(point -> point.keys().get(axis)).sorted().toList());
    ranks.checkTables();
    if (ranks.hasTrie()) {
      ranks.checkTrie();
    }
    return groupCount == 1
        ? List.of(keys)
        : deal(keys, segment.section(Kind.CUBE_MEMBERS, axis), groupCount);
  }

  private static List<List<Long>> deal(List<Long> keys, Bytes members, int groupCount) {
    int blocks = 1 + groupCount / 16;
    int bitWidth = 2 * Bytes.ceilDiv(Bytes.bits(groupCount - 1L), 2);
    int size = 4 * groupCount + 8 * bitWidth * blocks;
    int stretches = keys.size() / (64 * blocks) + 1;
    members.expect("length", members.length(), (long) size * stretches);
    List<List<Long>> dealt = Stream.<List<Long>>generate(ArrayList::new).limit(groupCount).toList();
    for (int s = 0; s < stretches; s++) {
      Bytes stretch = members.range("stretch " + s, size * s, size);
      for (int g = 0; g < groupCount; g++) {
        stretch.expect("earlier points of group " + g, stretch.i32(4 * g), dealt.get(g).size());
      }
      for (int i = 0; i < 64 * blocks; i++) {
        int group = (int) stretch.sliced(4 * groupCount, bitWidth, i);
        int place = 64 * blocks * s + i;
        if (place < keys.size()) {
          dealt.get(group).add(keys.get(place));
        } else {
          stretch.expect("unused value", group, 0);
        }
      }
    }
    return dealt;
  }

  /** {@code keys} is by axis and position. */
  private void checkOrders(CubeGroup group, List<List<Long>> keys) {
    for (int axis = 0; axis < segment.axisCount(); axis++) {
      assertThat(keys.get(axis)).hasSize(group.pointCount());
      if (axis < 3) {
        assertThat(group.points((axis + 1) % 3))
            .isEqualTo(
                group.points(axis).stream()
                    .map(Placed::seenFromNextAxis)
                    .sorted(Comparator.comparingInt(Placed::own))
                    .toList());
      } else {
        checkPoints(group, keys, axis, axis + 1);
      }
    }
    checkPoints(group, keys, 0, 3);
  }

  /** The order of the first of some axes gives the tree's points on those axes. */
  private void checkPoints(CubeGroup group, List<List<Long>> keys, int fromAxis, int toAxis) {
    Stream<StoredPoint> found =
        group.points(fromAxis).stream()
            .map(
                point ->
                    new StoredPoint(
                        IntStream.range(fromAxis, toAxis)
                            .mapToObj(a -> keys.get(a).get(point.position(a - fromAxis)))
                            .toList(),
                        point.color()));
    Stream<StoredPoint> expected =
        pointsOf(group).stream()
            .map(point -> new StoredPoint(point.keys().subList(fromAxis, toAxis), point.color()));
    assertThat(found.map(StoredPoint::toString).sorted().toList())
        .isEqualTo(expected.map(StoredPoint::toString).sorted().toList());
  }
}
