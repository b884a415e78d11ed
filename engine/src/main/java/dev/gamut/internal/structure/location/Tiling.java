package dev.gamut.internal.structure.location;

import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.wordram.BitSlices;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Cuts the plane into rectangular tiles that each meet at most 64 of a set of disjoint rectangles,
 * with a few tiles for every 64.
 *
 * <p>These are the leaves of a persistent B-tree. A line sweeps along x; a tile that is full ends
 * there, and passes its rectangles that go on to one or two new tiles, each half full at most.
 */
final class Tiling {
  /** More rectangles than this go on to two tiles. */
  private static final int SPLIT_SIZE = 24;

  private static final int FAR = Integer.MAX_VALUE;

  private static final class Tile {
    final int xFrom;
    final int yFrom;
    final int yTo;
    final int[] rows = new int[BitSlices.BLOCK + 1];
    int size;

    Tile(int xFrom, int yFrom, int yTo) {
      this.xFrom = xFrom;
      this.yFrom = yFrom;
      this.yTo = yTo;
    }
  }

  private final SectionBuffer out;
  private final int base;
  private final IntRows rectangles;
  private final IntRows tiles = new IntRows(4);
  private final TreeMap<Integer, Tile> open = new TreeMap<>();

  private Tiling(SectionBuffer out, int base, IntRows rectangles) {
    this.out = out;
    this.base = base;
    this.rectangles = rectangles;
  }

  /**
   * Appends each tile's rectangles as {@link ScannedRows}. Returns the tiles, shrunk to what they
   * hold, each with its block's distance from {@code base} as its value.
   */
  static IntRows write(SectionBuffer out, int base, IntRows rectangles) {
    Tiling tiling = new Tiling(out, base, rectangles);
    tiling.start(0, 0, FAR);
    for (int row : rectangles.order(0)) {
      tiling.insert(row);
    }
    tiling.open.values().forEach(tile -> tiling.end(tile, FAR));
    return tiling.tiles;
  }

  private void insert(int row) {
    int x = rectangles.get(row, 0);
    int yTo = rectangles.get(row, 3);
    Tile lowest = tileAt(rectangles.get(row, 1));
    if (lowest.yTo < yTo) {
      Tile highest = tileAt(yTo - 1);
      if (lowest.yTo < highest.yFrom) {
        // The rectangle covers the tiles between, so nothing else in them goes on: join them.
        int between = lowest.yTo;
        int betweenEnd = highest.yFrom;
        Map<Integer, Tile> covered = open.subMap(between, betweenEnd);
        if (tileAt(lowest.yTo).yTo < highest.yFrom) {
          covered.values().forEach(tile -> end(tile, x));
          covered.clear();
          start(x, between, betweenEnd);
        }
        add(tileAt(lowest.yTo), row, x);
      }
      add(highest, row, x);
    }
    add(lowest, row, x);
  }

  private void add(Tile tile, int row, int x) {
    if (tile.size < BitSlices.BLOCK) {
      tile.rows[tile.size++] = row;
      return;
    }
    end(tile, x);
    tile.rows[tile.size++] = row;
    long[] yThenRow = new long[tile.size];
    int going = 0;
    for (int entry : tile.rows) {
      if (rectangles.get(entry, 2) > x) {
        yThenRow[going++] = ((long) rectangles.get(entry, 1) << 32) | entry;
      }
    }
    Arrays.sort(yThenRow, 0, going);
    int half = going > SPLIT_SIZE ? going / 2 : going;
    int cut = half < going ? (int) (yThenRow[half] >>> 32) : tile.yTo;
    Tile next = start(x, tile.yFrom, cut);
    for (int i = 0; i < going; i++) {
      next = i == half ? start(x, cut, tile.yTo) : next;
      next.rows[next.size++] = (int) yThenRow[i];
    }
  }

  private Tile tileAt(int y) {
    return Objects.requireNonNull(open.floorEntry(y)).getValue();
  }

  private Tile start(int x, int yFrom, int yTo) {
    Tile tile = new Tile(x, yFrom, yTo);
    open.put(yFrom, tile);
    return tile;
  }

  /** Rectangles are clipped to the tile, which keeps the block's slices narrow. */
  private void end(Tile tile, int xTo) {
    IntRows clipped = new IntRows(4);
    int[] bounds = {FAR, FAR, 0, 0};
    for (int i = 0; i < tile.size; i++) {
      int row = tile.rows[i];
      int left = Math.max(tile.xFrom, rectangles.get(row, 0));
      int bottom = Math.max(tile.yFrom, rectangles.get(row, 1));
      int right = Math.min(xTo, rectangles.get(row, 2));
      int top = Math.min(tile.yTo, rectangles.get(row, 3));
      if (left < right) {
        clipped.add(rectangles.value(row), left, bottom, right, top);
        bounds[0] = Math.min(bounds[0], left);
        bounds[1] = Math.min(bounds[1], bottom);
        bounds[2] = Math.max(bounds[2], right);
        bounds[3] = Math.max(bounds[3], top);
      }
    }
    if (clipped.size() > 0) {
      tiles.add(ScannedRows.append(out, clipped) - base, bounds);
    }
  }
}
