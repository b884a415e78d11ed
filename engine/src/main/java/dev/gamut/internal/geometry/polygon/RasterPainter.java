package dev.gamut.internal.geometry.polygon;

import static dev.gamut.internal.geometry.polygon.Raster.BORDER;
import static dev.gamut.internal.geometry.polygon.Raster.MARGIN;

import org.agrona.collections.IntArrayList;

/** Makes a member's {@link Raster}, in time and space that go with its edges. */
final class RasterPainter {
  private static final int BLOCK = Raster.BLOCK;
  private static final int CELLS_PER_EDGE = 32;
  private static final int MAX_CELLS = 1 << 22;
  private static final int MAX_COLUMNS = 1 << 12;
  private static final int LEAST_ROWS = 4;

  /** Tall edges are listed in many rows, so they make the rows fewer. */
  private static final int ROWS_PER_EDGE = 16;

  private final Edges edges;
  private final Raster.Frame frame;
  private final int[] crossed;

  /** A bit for each cell where the side changes, along the middle of its row. */
  private final int[] changes;

  /** A <i>stroke</i> is an edge's part in one row: the edge, and the first cell that it crosses. */
  private final IntArrayList strokeEdges = new IntArrayList();

  private final IntArrayList strokeCells = new IntArrayList();

  private RasterPainter(Edges edges, Raster.Frame frame) {
    this.edges = edges;
    this.frame = frame;
    this.crossed = new int[frame.cell(frame.rows(), 0) / BLOCK];
    this.changes = new int[crossed.length];
  }

  static Raster paint(Edges edges) {
    Raster.Frame frame = frame(edges);
    return isUsable(frame.columnsPerX()) && isUsable(frame.rowsPerY())
        ? new RasterPainter(edges, frame).paint()
        : Raster.BLIND;
  }

  private static boolean isUsable(double scale) {
    return scale >= Double.MIN_NORMAL && scale <= Double.MAX_VALUE;
  }

  /** Cells are about square. */
  private static Raster.Frame frame(Edges edges) {
    double width = edges.maxX(Edges.ROOT) - edges.minX(Edges.ROOT);
    double height = edges.maxY(Edges.ROOT) - edges.minY(Edges.ROOT);
    double cells = Math.min(MAX_CELLS, (double) CELLS_PER_EDGE * edges.count());
    double across = Math.min(MAX_COLUMNS, Math.min(cells, Math.sqrt(cells * width / height)));
    int columns = BLOCK * Math.max(1, (int) Math.round(across / BLOCK));
    double climb = 0;
    for (int edge = 0; edge < edges.count(); edge++) {
      climb += Math.abs(edges.y2(edge) - edges.y1(edge)) / height;
    }
    int rows = LEAST_ROWS + (int) Math.min(cells / columns, ROWS_PER_EDGE * edges.count() / climb);
    return new Raster.Frame(
        edges.minX(Edges.ROOT),
        edges.minY(Edges.ROOT),
        (columns - 2 * BORDER) / width,
        (rows - 2 * BORDER) / height,
        columns,
        rows);
  }

  private Raster paint() {
    for (int edge = 0; edge < edges.count(); edge++) {
      stroke(edge);
    }
    int[] runsBefore = new int[crossed.length];
    int[] runStarts = new int[countRuns(runsBefore) + 1];
    int[] runOfStroke = new int[strokeCells.size()];
    for (int i = 0; i < runOfStroke.length; i++) {
      int cell = strokeCells.getInt(i);
      runOfStroke[i] = Raster.runAt(crossed[cell / BLOCK], runsBefore, cell);
      runStarts[runOfStroke[i]]++;
    }
    for (int run = 1; run < runStarts.length; run++) {
      runStarts[run] += runStarts[run - 1];
    }
    int[] runEdges = new int[runOfStroke.length];
    for (int i = 0; i < runOfStroke.length; i++) {
      runEdges[--runStarts[runOfStroke[i]]] = edges.offset(strokeEdges.getInt(i));
    }
    return new Raster(frame, fill(), runsBefore, runStarts, runEdges);
  }

  private void stroke(int edge) {
    double across = frame.across(edges.x1(edge));
    double run = frame.across(edges.x2(edge)) - across;
    double up = frame.up(edges.y1(edge));
    double rise = frame.up(edges.y2(edge)) - up;
    int lastRow = (int) (up + Math.max(0, rise) + MARGIN);
    for (int row = (int) (up + Math.min(0, rise) - MARGIN); row <= lastRow; row++) {
      double enters = rise == 0 ? 0 : run * clampShare((row - MARGIN - up) / rise);
      double leaves = rise == 0 ? run : run * clampShare((row + 1 + MARGIN - up) / rise);
      int first = (int) (across + Math.min(enters, leaves) - MARGIN);
      int last = (int) (across + Math.max(enters, leaves) + MARGIN);
      for (int block = first / BLOCK; block <= last / BLOCK; block++) {
        crossed[frame.cell(row, 0) / BLOCK + block] |= Raster.lanes(block, first, last);
      }
      strokeEdges.addInt(edge);
      strokeCells.addInt(frame.cell(row, first));
      if ((up > row + 0.5) != (frame.up(edges.y2(edge)) > row + 0.5)) {
        changes[frame.cell(row, first) / BLOCK] ^= 1 << first;
      }
    }
  }

  private static double clampShare(double share) {
    return Math.max(0, Math.min(1, share));
  }

  private int countRuns(int[] runsBefore) {
    int runs = 0;
    int lastCrossed = 0;
    for (int block = 0; block < crossed.length; block++) {
      runs -= lastCrossed & crossed[block];
      runsBefore[block] = runs;
      runs += Integer.bitCount(Raster.starts(crossed[block]));
      lastCrossed = crossed[block] >>> (BLOCK - 1);
    }
    return runs;
  }

  /**
   * Turns the changes of side into sides, from right to left, and gives each crossed cell the side
   * after its run. A row has an even number of changes, so one row leads into the next.
   */
  private long[] fill() {
    long[] blocks = new long[crossed.length];
    int side = 0;
    int sideAfterRun = 0;
    for (int block = blocks.length - 1; block >= 0; block--) {
      int sides = changes[block];
      for (int shift = 1; shift < BLOCK; shift *= 2) {
        sides ^= sides >>> shift;
      }
      sides ^= -side;
      side = sides & 1;
      int open = crossed[block];
      int filled = (sides & ~open) | (open & (sideAfterRun << (BLOCK - 1)));
      for (int shift = 1; shift < BLOCK; shift *= 2) {
        filled |= open & (filled >>> shift);
        open &= open >>> shift;
      }
      blocks[block] = ((long) crossed[block] << BLOCK) | Integer.toUnsignedLong(filled);
      sideAfterRun = filled & 1;
    }
    return blocks;
  }
}
