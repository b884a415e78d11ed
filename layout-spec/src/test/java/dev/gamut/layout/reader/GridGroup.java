package dev.gamut.layout.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One entry of {@code grid.groups}, and the points of its grid. */
record GridGroup(
    Segment segment,
    int number,
    int firstRank,
    int endRank,
    int pointCount,
    int firstColorCount,
    int stripSize,
    int stripsPerSlab) {
  /** A point by its positions in the group. On one axis, y is 0. */
  record Placed(int x, int y, PointColor color) {
    int position(int axis) {
      return axis == 0 ? x : y;
    }
  }

  static List<GridGroup> readAll(Segment segment) {
    Bytes section = segment.section(Kind.GRID_GROUPS, 0);
    section.expect("length", section.length(), 4 + 24L * section.i32(0));
    List<GridGroup> groups = new ArrayList<>();
    for (int g = 0; g < section.i32(0); g++) {
      Bytes entry = section.range("group " + g, 4 + 24 * g, 24);
      groups.add(
          new GridGroup(
              segment,
              g,
              entry.i32(0),
              entry.i32(4),
              entry.i32(8),
              entry.i32(12),
              entry.i32(16),
              entry.i32(20)));
    }
    return groups;
  }

  int axisCount() {
    return Math.min(2, segment.axisCount());
  }

  int slabSize() {
    return stripSize * stripsPerSlab;
  }

  int slabCount(int axis) {
    return axis < axisCount() ? Bytes.ceilDiv(pointCount, slabSize()) : 1;
  }

  int slab(Placed point, int axis) {
    return point.position(axis) / slabSize();
  }

  Predecessor ranks(int axis) {
    return new Predecessor(segment.section(Kind.GRID_RANKS, 2 * number + axis));
  }

  List<PointColor> colors(int order) {
    return PointColor.readAll(segment.section(Kind.GRID_COLORS, 3 * number + order));
  }

  /** The points in cell order, or on one axis by position. */
  List<Placed> points() {
    if (axisCount() == 2) {
      return readCells();
    }
    List<PointColor> colors = colors(0);
    return IntStream.range(0, pointCount).mapToObj(x -> new Placed(x, 0, colors.get(x))).toList();
  }

  private List<Placed> readCells() {
    Bytes cells = segment.section(Kind.GRID_CELLS, number);
    List<PointColor> colors = colors(2);
    int slabs = slabCount(0);
    int blocks = Bytes.ceilDiv(pointCount, 64);
    int bitWidth = Bytes.bits(slabSize() - 1L);
    int firsts = 4 * (slabs * slabs + 1);
    int slices = 64 * Bytes.ceilDiv(firsts + 4 * blocks, 64);
    cells.expect("length", cells.length(), slices + 16L * bitWidth * blocks);
    List<Placed> points = new ArrayList<>();
    for (int cell = 0; cell < slabs * slabs; cell++) {
      cells.expect("start of cell " + cell, cells.i32(4 * cell), points.size());
      for (int i = points.size(); i < cells.i32(4 * cell + 4); i++) {
        int block = slices + 16 * bitWidth * (i / 64);
        int y = (int) cells.sliced(block, bitWidth, i % 64);
        int x = (int) cells.sliced(block + 8 * bitWidth, bitWidth, i % 64);
        if (i % 64 == 0) {
          cells.expect("first x of block " + i / 64, cells.i32(firsts + 4 * (i / 64)), x);
        }
        points.add(
            new Placed(
                cell / slabs * slabSize() + x, cell % slabs * slabSize() + y, colors.get(i)));
      }
    }
    return points;
  }
}
