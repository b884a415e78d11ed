package dev.gamut.tools.explore;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import java.io.IOException;

/**
 * The points of a range in each cell of a lattice on the first two axes. It splits blocks of cells
 * until one is empty, a single cell, or so sparse that its points are read sooner than its cells
 * are counted. So its time is bounded by the cells, however many the points. If asked, it lists a
 * lattice's few points instead.
 */
final class Density {
  private static final int MAX_SIDE = 2048;
  private static final int MAX_CELLS = 1 << 18;

  private static final int MAX_DOTS = 10_000;

  /** The rows of cells that are sent at a time. */
  private static final int BAND = 32;

  /** Reading this many points takes about as long as counting a cell. */
  private static final int POINTS_PER_CELL = 300;

  /** The cells along one axis. */
  private record Side(AxisScale axis, double from, double step, int count) {
    static Side parse(AxisScale axis, String name, UrlParameters parameters) {
      double[] numbers = parameters.takeNumbers(name);
      if (numbers.length != 3
          || numbers[1] <= 0
          || numbers[2] != (int) numbers[2]
          || numbers[2] < 1
          || numbers[2] > MAX_SIDE
          || !Double.isFinite(numbers[0] + numbers[1] * numbers[2])) {
        throw new UsageException(
            name + " takes FROM,STEP,CELLS, with a step above 0 and 1 to " + MAX_SIDE + " cells");
      }
      return new Side(axis, numbers[0], numbers[1], (int) numbers[2]);
    }

    double edge(int cell) {
      return from + cell * step;
    }

    /** The cell of the cursor's point, which is in {@code [first, end)}. */
    int cellAt(QueryCursor cursor, int first, int end) {
      double position = axis.positionAt(cursor);
      int cell = Math.max(first, Math.min(end - 1, (int) ((position - from) / step)));
      // The quotient may have rounded across an edge.
      if (cell > first && position < edge(cell)) {
        return cell - 1;
      }
      return cell + 1 < end && position >= edge(cell + 1) ? cell + 1 : cell;
    }
  }

  private final Side x;
  private final Side y;
  private final Selection selection;
  private final QueryCursor cursor;
  private final long[] counts;
  private final int mostDots;

  Density(ServedIndex served, UrlParameters parameters, Selection selection, QueryCursor cursor) {
    if (served.axes.size() < 2) {
      throw new UsageException("a density needs two axes, and this index has one");
    }
    // A map has the longitude across.
    int across = served.index.isGeo() ? 1 : 0;
    this.x = Side.parse(served.axes.get(across), "x", parameters);
    this.y = Side.parse(served.axes.get(1 - across), "y", parameters);
    if (x.count() * y.count() > MAX_CELLS) {
      throw new UsageException("a density has at most " + MAX_CELLS + " cells");
    }
    this.mostDots = parameters.takeCount("dots", MAX_DOTS);
    this.selection = selection;
    this.cursor = cursor;
    this.counts = new long[x.count() * y.count()];
  }

  void writeTo(JsonGenerator json) throws IOException {
    if (mostDots > 0 && narrow(0, x.count(), 0, y.count()).total() <= mostDots) {
      writeDots(json);
    } else {
      writeCounts(json);
    }
  }

  private void writeDots(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("dots");
    for (cursor.points(); cursor.next(); ) {
      json.writeStartArray();
      json.writeNumber(x.axis().positionAt(cursor));
      json.writeNumber(y.axis().positionAt(cursor));
      json.writeNumber(cursor.colorId());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Flushes band by band, so that the work ends soon after the page has lost interest. */
  private void writeCounts(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("counts");
    for (int row = 0; row < y.count(); row += BAND) {
      int endRow = Math.min(y.count(), row + BAND);
      fill(0, x.count(), row, endRow);
      for (int cell = row * x.count(); cell < endRow * x.count(); cell++) {
        json.writeNumber(counts[cell]);
      }
      json.flush();
    }
    json.writeEndArray();
  }

  private QueryCursor narrow(int column, int endColumn, int row, int endRow) {
    selection.applyTo(cursor);
    x.axis().narrow(cursor, x.edge(column), x.edge(endColumn));
    y.axis().narrow(cursor, y.edge(row), y.edge(endRow));
    return cursor;
  }

  private void fill(int column, int endColumn, int row, int endRow) {
    long total = narrow(column, endColumn, row, endRow).total();
    int cells = (endColumn - column) * (endRow - row);
    if (total == 0 || cells == 1) {
      counts[row * x.count() + column] = total;
    } else if (total <= (long) cells * POINTS_PER_CELL) {
      for (cursor.points(); cursor.next(); ) {
        counts[y.cellAt(cursor, row, endRow) * x.count() + x.cellAt(cursor, column, endColumn)]++;
      }
    } else {
      // In sixteen, since each level costs a count for each of its blocks.
      int width = (endColumn - column + 3) / 4;
      int height = (endRow - row + 3) / 4;
      for (int bottom = row; bottom < endRow; bottom += height) {
        for (int left = column; left < endColumn; left += width) {
          fill(left, Math.min(endColumn, left + width), bottom, Math.min(endRow, bottom + height));
        }
      }
    }
  }
}
