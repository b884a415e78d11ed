package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.layout.reader.CubeGroup.Placed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One of a group's lattices, and the check of its {@code cube.rows}. */
record CubeLattice(CubeGroup group, int number, int slabSize, int sheetsPerSlab) {
  private static final int SLAB_TABLE = 3;

  /** The positions between two lines, which come in either order. */
  private record Band(int line, int otherLine) {
    boolean holds(int position) {
      return (position < line) != (position < otherLine);
    }
  }

  boolean isAbsent() {
    return slabSize == 0 && sheetsPerSlab == 0;
  }

  List<Integer> axes() {
    return number < 7
        ? IntStream.range(0, 3).filter(a -> ((number + 1) >> a & 1) != 0).boxed().toList()
        : List.of(number - 4);
  }

  int slabCount() {
    return Bytes.ceilDiv(group.pointCount(), slabSize);
  }

  /** Returns the number of its sections. */
  int check() {
    if (isAbsent()) {
      return 0;
    }
    if (axes().size() == 1) {
      assertThat(sheetsPerSlab).as("sheets on one axis").isOne();
    } else {
      assertThat(slabSize % (64 * group.unitSize())).as("a slab's part of a layer").isZero();
      assertThat(sheetsPerSlab).isBetween(1, slabSize / group.unitSize());
    }
    List<Band> prefixes =
        IntStream.rangeClosed(1, slabCount()).mapToObj(j -> new Band(0, j * slabSize)).toList();
    int sections = checkTable(SLAB_TABLE, axes().get(0), prefixes);
    if (sheetsPerSlab > 1) {
      for (int axis : axes()) {
        sections += checkTable(axis, axis, innerBands());
      }
    }
    return sections;
  }

  /** From each inner line, by its number, to its nearest slab line. */
  private List<Band> innerBands() {
    int f = sheetsPerSlab;
    int u = group.unitSize();
    Band[] bands = new Band[slabCount() * (f - 1)];
    for (int i = 0; i < slabCount() * f; i++) {
      int k = i % f;
      if (k != 0) {
        bands[i / f * (f - 1) + (k <= f / 2 ? k - 1 : f / 2 + f - 1 - k)] =
            new Band(u * (i * slabSize / u / f), (i + (f - 1) / 2) / f * slabSize);
      }
    }
    return List.of(bands);
  }

  private int checkTable(int table, int axis, List<Band> bands) {
    List<Placed> points = group.points(axis);
    List<List<Placed>> regions = new ArrayList<>();
    regions.add(List.of());
    for (Band band : bands) {
      List<Placed> inBand = points.stream().filter(point -> band.holds(point.own())).toList();
      for (List<Placed> beforeNext : beforeEachSlabLine(inBand, axis, CubeGroup.NEXT)) {
        regions.addAll(beforeEachSlabLine(beforeNext, axis, CubeGroup.PREVIOUS));
      }
    }
    int part = 96 * group.number() + 8 * number + 2 * table;
    int sections = group.segment().schema().weighted() ? 2 : 1;
    for (int i = 0; i < sections; i++) {
      checkRows(part + i, regions);
    }
    return sections;
  }

  private List<List<Placed>> beforeEachSlabLine(List<Placed> points, int axis, int turn) {
    if (axis >= 3 || !axes().contains((axis + turn) % 3)) {
      return List.of(points);
    }
    return IntStream.rangeClosed(1, slabCount())
        .mapToObj(
            j -> points.stream().filter(point -> point.position(turn) < j * slabSize).toList())
        .toList();
  }

  private void checkRows(int part, List<List<Placed>> regions) {
    GridRows rows = new GridRows(group.segment().section(Kind.CUBE_ROWS, part));
    boolean counts = part % 2 == 0;
    assertThat(rows.colorCount()).isEqualTo(group.endRank() - group.firstRank());
    assertThat(rows.laneBits())
        .isBetween(counts ? 8 : 1, counts && group.firstColorCount() < 256 ? 8 : 64);
    rows.expectRowCount(regions.size());
    for (int row = 0; row < regions.size(); row++) {
      long[] expected = new long[rows.colorCount()];
      for (Placed point : regions.get(row)) {
        expected[point.color().rank() - group.firstRank()] +=
            counts ? 1 : point.color().storedWeight();
      }
      assertThat(rows.row(row)).as("%s, row %d", rows.bytes(), row).isEqualTo(expected);
    }
  }
}
