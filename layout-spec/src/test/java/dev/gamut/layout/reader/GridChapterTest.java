package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.layout.reader.GridGroup.Placed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The grid agrees with the points in the tree. The order of ties is the writer's choice, so
 * positions are taken from the cells, checked against the tree through the keys, and then used to
 * predict the other sections.
 */
class GridChapterTest {
  @Test
  void groupsSplitTheRanks() throws IOException {
    for (Segment segment : segments()) {
      Map<Integer, Tally> tallies =
          Tally.byRank(Tree.read(segment).points().stream().map(StoredPoint::color));
      int rank = 0;
      for (GridGroup group : GridGroup.readAll(segment)) {
        assertThat(group.firstRank()).isEqualTo(rank);
        assertThat((long) group.firstColorCount()).isEqualTo(tallies.get(rank).count());
        rank = group.endRank();
      }
      assertThat(rank).isEqualTo(segment.colorCount());
    }
  }

  @Test
  void cellsAndKeysGiveTheTreesPoints() throws IOException {
    for (GridGroup group : groups()) {
      int axes = group.axisCount();
      List<Placed> points = group.points();
      List<List<Long>> keys =
          IntStream.range(0, axes).mapToObj(a -> group.ranks(a).keys()).toList();
      for (int a = 0; a < axes; a++) {
        int axis = a;
        assertThat(keys.get(a)).hasSize(group.pointCount()).isSorted();
        assertThat(points.stream().mapToInt(point -> point.position(axis)).sorted().toArray())
            .isEqualTo(IntStream.range(0, group.pointCount()).toArray());
      }
      assertThat(points)
          .isSortedAccordingTo(
              Comparator.<Placed>comparingInt(point -> group.slab(point, 0))
                  .thenComparingInt(point -> group.slab(point, 1))
                  .thenComparingInt(Placed::x));
      Stream<StoredPoint> found =
          points.stream()
              .map(
                  point ->
                      new StoredPoint(
                          IntStream.range(0, axes)
                              .mapToObj(a -> keys.get(a).get(point.position(a)))
                              .toList(),
                          point.color()));
      Stream<StoredPoint> expected =
          Tree.read(group.segment()).points().stream()
              .filter(
                  point ->
                      point.color().rank() >= group.firstRank()
                          && point.color().rank() < group.endRank())
              .map(point -> new StoredPoint(point.keys().subList(0, axes), point.color()));
      assertThat(found.map(StoredPoint::toString).sorted().toList())
          .isEqualTo(expected.map(StoredPoint::toString).sorted().toList());
    }
  }

  @Test
  void tablesAndTriesAgreeWithTheHeads() throws IOException {
    int deepest = 0;
    int tries = 0;
    for (GridGroup group : groups()) {
      for (int axis = 0; axis < group.axisCount(); axis++) {
        Predecessor ranks = group.ranks(axis);
        assertThat(ranks.heads()).isSorted().doesNotHaveDuplicates();
        deepest = Math.max(deepest, ranks.checkTables());
        if (ranks.hasTrie()) {
          ranks.checkTrie();
          tries++;
        }
      }
    }
    assertThat(deepest).isBetween(2, 3);
    assertThat(tries).isPositive();
  }

  @Test
  void chunksAndTheirColorsFollowFromThePositions() throws IOException {
    int filled = 0;
    for (GridGroup group : groups()) {
      for (int axis = 0; axis < group.axisCount(); axis++) {
        filled += checkChunks(group, axis) > 0 ? 1 : 0;
      }
    }
    assertThat(filled).isGreaterThanOrEqualTo(6);
  }

  /** Returns the section's length. */
  private static int checkChunks(GridGroup group, int axis) {
    List<Placed> order =
        group.points().stream()
            .sorted(
                Comparator.<Placed>comparingInt(point -> point.position(axis) / 192)
                    .thenComparingInt(point -> group.slab(point, 1 - axis))
                    .thenComparingInt(point -> point.position(axis)))
            .toList();
    assertThat(group.colors(axis)).isEqualTo(order.stream().map(Placed::color).toList());
    Bytes section = group.segment().section(Kind.GRID_CHUNKS, 2 * group.number() + axis);
    int slabs = group.slabCount(1 - axis);
    int chunks = slabs == 1 ? 0 : Bytes.ceilDiv(order.size(), 192);
    section.expect("length", section.length(), chunks * (192L + slabs + 1));
    for (int i = 0; i < 192 * chunks; i++) {
      section.expect(
          "position " + i,
          section.sliced(0, 8, i),
          i < order.size() ? order.get(i).position(axis) % 192 : 0);
    }
    for (int chunk = 0; chunk < chunks; chunk++) {
      List<Placed> points = order.subList(192 * chunk, Math.min(order.size(), 192 * (chunk + 1)));
      for (int j = 0; j <= slabs; j++) {
        int line = j;
        section.expect(
            "chunk " + chunk + " before line " + j,
            section.u8((192 + j) * chunks + chunk),
            points.stream().filter(point -> group.slab(point, 1 - axis) < line).count());
      }
    }
    return section.length();
  }

  @Test
  void rowsCountTheirRegions() throws IOException {
    for (int table = 0; table < 3; table++) {
      int rows = 0;
      for (GridGroup group : groups()) {
        rows += checkTable(group, table);
      }
      assertThat(rows).as("rows of table %d", table).isGreaterThan(20);
    }
  }

  /** Returns the number of rows after row 0. */
  private static int checkTable(GridGroup group, int table) {
    int axis = table == 1 ? 1 : 0;
    List<Placed> points = group.points();
    List<List<Placed>> regions = new ArrayList<>();
    regions.add(List.of());
    int perSlab = group.stripsPerSlab();
    for (int i = 0; i <= group.slabCount(axis) * perSlab; i++) {
      if ((i % perSlab == 0) != (table == 2)) {
        continue;
      }
      int from = i * group.stripSize();
      int to = table == 2 ? 0 : (i + perSlab / 2) / perSlab * group.slabSize();
      List<Placed> band =
          points.stream()
              .filter(point -> (point.position(axis) < from) != (point.position(axis) < to))
              .toList();
      for (int j = 1; j <= group.slabCount(1 - axis); j++) {
        int line = j;
        regions.add(band.stream().filter(point -> group.slab(point, 1 - axis) < line).toList());
      }
    }
    checkRows(group, 2 * table, regions);
    if (group.segment().schema().weighted()) {
      checkRows(group, 2 * table + 1, regions);
    }
    return regions.size() - 1;
  }

  private static void checkRows(GridGroup group, int part, List<List<Placed>> regions) {
    GridRows rows =
        new GridRows(group.segment().section(Kind.GRID_ROWS, 6 * group.number() + part));
    boolean counts = part % 2 == 0;
    if (counts) {
      assertThat(rows.laneBits()).isBetween(8, group.firstColorCount() < 256 ? 8 : 64);
    }
    rows.expectRowCount(regions.size());
    for (int row = 0; row < regions.size(); row++) {
      long[] expected = new long[group.endRank() - group.firstRank()];
      for (Placed point : regions.get(row)) {
        expected[point.color().rank() - group.firstRank()] +=
            counts ? 1 : point.color().storedWeight();
      }
      assertThat(rows.row(row)).as("%s, row %d", rows.bytes(), row).isEqualTo(expected);
    }
  }

  private static List<Segment> segments() throws IOException {
    List<Segment> segments =
        Golden.segments().stream()
            .filter(segment -> (segment.schema().structures() & 0b10) != 0)
            .toList();
    assertThat(segments).hasSize(7);
    return segments;
  }

  private static List<GridGroup> groups() throws IOException {
    List<GridGroup> groups =
        segments().stream().flatMap(segment -> GridGroup.readAll(segment).stream()).toList();
    assertThat(groups).hasSizeGreaterThan(segments().size());
    return groups;
  }
}
