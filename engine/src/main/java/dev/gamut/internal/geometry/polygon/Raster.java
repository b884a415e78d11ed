package dev.gamut.internal.geometry.polygon;

/**
 * A grid over one member's box, which locates most points by one look-up. Immutable.
 *
 * <p>A cell is <i>crossed</i> if an edge passes through it or close by. Any other cell is wholly
 * inside or outside. Crossed cells that follow one another in a row form a <i>run</i>, which lists
 * its edges. A ray from a point in the run meets only those before it reaches the next cell, whose
 * side is known.
 */
public final class Raster {
  public static final int OUTSIDE = 0;
  public static final int INSIDE = 1;
  public static final int UNSURE = 2;

  /** An edge crosses the cells that it comes within this much of a cell of. */
  static final double MARGIN = 0.125;

  /** The member's box starts and ends this many cells in, so the outermost cells are outside. */
  static final double BORDER = 1.5;

  /** The tree of boxes is quicker than a longer list. */
  static final int MAX_RUN_EDGES = 64;

  /** A block is this many cells of a row. */
  static final int BLOCK = Integer.SIZE;

  /**
   * The fraction of a cell's place, in bits, and the most cells across a box that leaves room for.
   */
  private static final int FRACTION_BITS = 21;

  private static final int MAX_SPAN = 1000;

  /** For a member too thin or too vast for a grid in doubles: one run, too long to be read. */
  static final Raster BLIND =
      new Raster(
          new Frame(0, 0, 0, 0, BLOCK, 1),
          new long[] {-1L << BLOCK},
          new int[1],
          new int[] {0, MAX_RUN_EDGES + 1},
          new int[0]);

  /** Where the grid lies. The columns are a multiple of 32. */
  record Frame(
      double left, double bottom, double columnsPerX, double rowsPerY, int columns, int rows) {
    double across(double x) {
      return (x - left) * columnsPerX + BORDER;
    }

    double up(double y) {
      return (y - bottom) * rowsPerY + BORDER;
    }

    int column(double x) {
      return Math.max(0, Math.min(columns - 1, (int) across(x)));
    }

    int row(double y) {
      return Math.max(0, Math.min(rows - 1, (int) up(y)));
    }

    int cell(int row, int column) {
      return row * columns + column;
    }
  }

  final Frame frame;

  /**
   * For each block: in the high half, which cells are crossed; in the low half, which are inside
   * or, if crossed, end their run inside.
   */
  private final long[] blocks;

  /** The runs that start before each block, less one if a run goes on into it. */
  private final int[] runsBefore;

  /** Where each run starts in {@link #runEdges}, which holds {@link Edges#offset}s. */
  final int[] runStarts;

  final int[] runEdges;

  Raster(Frame frame, long[] blocks, int[] runsBefore, int[] runStarts, int[] runEdges) {
    this.frame = frame;
    this.blocks = blocks;
    this.runsBefore = runsBefore;
    this.runStarts = runStarts;
    this.runEdges = runEdges;
  }

  /** Whether points may be looked up whose coordinates are off by this much. */
  public boolean tolerates(double xError, double yError) {
    return xError * frame.columnsPerX < 0.8 * MARGIN && yError * frame.rowsPerY < 0.8 * MARGIN;
  }

  /** The height of a box, in cells. */
  public double rowsIn(double height) {
    return height * frame.rowsPerY;
  }

  public double columnsIn(double width) {
    return width * frame.columnsPerX;
  }

  /** Whether {@link #findCells} takes points that are this far apart. */
  public boolean spans(double width, double height) {
    return columnsIn(width) < MAX_SPAN && rowsIn(height) < MAX_SPAN;
  }

  /**
   * Finds the cells of points that are 16-bit numbers of steps from a corner, with x at one shift
   * in an int and y at the other. It is off by under a fiftieth of a cell. The loop is plain enough
   * for the JIT to use vectors.
   */
  public void findCells(
      int[] points,
      int xShift,
      double left,
      double bottom,
      double xStep,
      double yStep,
      int[] cells) {
    int firstColumn = (int) Math.floor(frame.across(left));
    int firstRow = (int) Math.floor(frame.up(bottom));
    int columnStart = fixed(frame.across(left) - firstColumn);
    int rowStart = fixed(frame.up(bottom) - firstRow);
    int across = fixed(columnsIn(xStep));
    int up = fixed(rowsIn(yStep));
    int columns = frame.columns;
    int rows = frame.rows;
    int yShift = Short.SIZE - xShift;
    for (int i = 0; i < cells.length; i++) {
      int column =
          firstColumn
              + ((columnStart + across * ((points[i] >>> xShift) & 0xFFFF)) >> FRACTION_BITS);
      int row = firstRow + ((rowStart + up * ((points[i] >>> yShift) & 0xFFFF)) >> FRACTION_BITS);
      // A point off the grid gets cell 0, which is outside.
      cells[i] =
          (row * columns + column) & ((~(column | row) & (column - columns) & (row - rows)) >> 31);
    }
  }

  private static int fixed(double cells) {
    return (int) (cells * (1 << FRACTION_BITS) + 0.5);
  }

  /**
   * For 32 cells: in the high half, which are crossed; in the low half, which of the rest are
   * inside.
   */
  public long lookUp(int[] cells, int from) {
    long found = 0;
    for (int i = from + BLOCK - 1; i >= from; i--) {
      found = 2 * found + ((blocks[cells[i] >>> 5] >>> (cells[i] & (BLOCK - 1))) & 0x1_0000_0001L);
    }
    return found;
  }

  /** The crossed cells of the block that has a cell. */
  int crossed(int cell) {
    return (int) (blocks[cell >>> 5] >>> BLOCK);
  }

  /** The cells of a block that are among the columns {@code [first, last]}, which meet it. */
  static int lanes(int block, int first, int last) {
    return (-1 << Math.max(0, first - block * BLOCK))
        & (-1 >>> Math.max(0, block * BLOCK + BLOCK - 1 - last));
  }

  /** The side of all points within an error, which it {@link #tolerates}, of this one. */
  public int locate(double[] vertices, double x, double y, double xError, double yError) {
    int cell = frame.cell(frame.row(y), frame.column(x));
    long side = (blocks[cell >>> 5] >>> (cell & (BLOCK - 1))) & 1;
    if (((crossed(cell) >>> cell) & 1) == 0) {
      return (int) side;
    }
    int run = runAt(cell);
    if (runStarts[run + 1] - runStarts[run] > MAX_RUN_EDGES) {
      return UNSURE;
    }
    for (int i = runStarts[run]; i < runStarts[run + 1]; i++) {
      int edge = runEdges[i];
      int turn = Edges.sureSide(vertices, edge, x, y, xError, yError);
      if (turn == 0) {
        return UNSURE;
      }
      // The ray crosses an edge that has one end above it, and that rises if the point is to its
      // left. Adding 0.0 turns -0.0 into 0.0, so these signs are those of comparisons.
      long startsAbove = Double.doubleToRawLongBits(y - vertices[edge + 1] + 0.0);
      long endsAbove = Double.doubleToRawLongBits(y - vertices[edge + 3] + 0.0);
      side ^= ((startsAbove ^ endsAbove) & (endsAbove ^ turn)) >>> 63;
    }
    return (int) side;
  }

  /** The number of the run that a crossed cell is in. */
  int runAt(int cell) {
    return runAt(crossed(cell), runsBefore, cell);
  }

  static int runAt(int crossed, int[] runsBefore, int cell) {
    return runsBefore[cell >>> 5] + Integer.bitCount(starts(crossed) << ~cell) - 1;
  }

  /** The first cell of each run in a block. */
  static int starts(int crossed) {
    return crossed & ~(crossed << 1);
  }
}
