package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One entry of {@code cube.groups}, and the points of its cube. */
record CubeGroup(Segment segment, int number, Bytes entry) {
  /** A <i>turn</i> is what is added to an axis, modulo 3, to reach another. */
  static final int NEXT = 1;

  static final int PREVIOUS = 2;

  /** A point by its positions on some axis and those around it, which are 0 past axis 2. */
  record Placed(int own, int next, int previous, PointColor color) {
    int position(int turn) {
      return turn == NEXT ? next : turn == PREVIOUS ? previous : own;
    }

    Placed seenFromNextAxis() {
      return new Placed(/* own= */ next, /* next= */ previous, /* previous= */ own, color);
    }
  }

  static List<CubeGroup> readAll(Segment segment) {
    Bytes section = segment.section(Kind.CUBE_GROUPS, 0);
    int size = 4 * (6 + 2 * (segment.axisCount() + 4));
    section.expect("length", section.length(), 4 + (long) size * section.i32(0));
    return IntStream.range(0, section.i32(0))
        .mapToObj(g -> new CubeGroup(segment, g, section.range("group " + g, 4 + size * g, size)))
        .toList();
  }

  int firstRank() {
    return entry.i32(0);
  }

  int endRank() {
    return entry.i32(4);
  }

  int pointCount() {
    return entry.i32(8);
  }

  int firstColorCount() {
    return entry.i32(12);
  }

  int lastColorCount() {
    return entry.i32(16);
  }

  int unitSize() {
    return entry.i32(20);
  }

  List<CubeLattice> lattices() {
    return IntStream.range(0, segment.axisCount() + 4)
        .mapToObj(l -> new CubeLattice(this, l, entry.i32(24 + 8 * l), entry.i32(28 + 8 * l)))
        .toList();
  }

  int layerCount() {
    return Bytes.ceilDiv(pointCount(), 64 * unitSize());
  }

  private int blockCount() {
    return Bytes.ceilDiv(pointCount(), 64);
  }

  private List<PointColor> colors(int part) {
    List<PointColor> colors =
        PointColor.readAll(segment.section(Kind.CUBE_COLORS, 16 * number + part));
    assertThat(colors).hasSize(pointCount());
    return colors;
  }

  /** The points by position on an axis. */
  List<Placed> points(int axis) {
    List<PointColor> colors = colors(2 * axis);
    int[] next = axis < 3 ? positions(axis, NEXT) : new int[pointCount()];
    int[] previous = axis < 3 ? positions(axis, PREVIOUS) : new int[pointCount()];
    return IntStream.range(0, pointCount())
        .mapToObj(i -> new Placed(i, next[i], previous[i], colors.get(i)))
        .toList();
  }

  private int[] positions(int axis, int turn) {
    Bytes section = segment.section(Kind.CUBE_ORDERS, 8 * number + axis);
    int placeBits = Bytes.bits(unitSize() - 1L);
    int run = 96 * blockCount();
    section.expect("length", section.length(), 2L * run + 16L * placeBits * blockCount());
    int[] positions = new int[pointCount()];
    for (int i = 0; i < 64 * blockCount(); i++) {
      int block = 2 * (i / 64) + turn - NEXT;
      long layer = section.sliced(48 * block, 6, i % 64);
      long unit = section.sliced(run + 48 * block, 6, i % 64);
      long place = section.sliced(2 * run + 8 * placeBits * block, placeBits, i % 64);
      section.expect("whole units in a place", place / unitSize(), 0);
      int position = (int) ((64 * layer + unit) * unitSize() + place);
      if (i < positions.length) {
        positions[i] = position;
      } else {
        section.expect("unused value", position, 0);
      }
    }
    return positions;
  }

  /** Checks {@code cube.columns} and their colors against the points by position. */
  void checkColumns(int axis) {
    List<Placed> order =
        points(axis).stream()
            .sorted(Comparator.comparingInt(this::cell).thenComparingInt(Placed::own))
            .toList();
    assertThat(colors(2 * axis + 1)).isEqualTo(order.stream().map(Placed::color).toList());
    Bytes section = segment.section(Kind.CUBE_COLUMNS, 8 * number + axis);
    int cells = layerCount() * layerCount() * layerCount();
    int slices = 8 * Bytes.ceilDiv(4 * (cells + 1), 8);
    section.expect("length", section.length(), slices + 144L * blockCount());
    int start = 0;
    for (int cell = 0; cell <= cells; cell++) {
      while (start < order.size() && cell(order.get(start)) < cell) {
        start++;
      }
      section.expect("start of cell " + cell, section.i32(4 * cell), start);
    }
    section.expectZeros("byte after the starts", 4 * (cells + 1), slices);
    for (int turn : List.of(0, NEXT, PREVIOUS)) {
      int[] units =
          order.stream().mapToInt(point -> point.position(turn) / unitSize() % 64).toArray();
      for (int block = 0; block < blockCount(); block++) {
        section.expectSlices("unit", slices + 48 * (3 * block + turn), 6, units, block);
      }
    }
  }

  private int cell(Placed point) {
    int layerSize = 64 * unitSize();
    return (point.own() / layerSize * layerCount() + point.next() / layerSize) * layerCount()
        + point.previous() / layerSize;
  }
}
