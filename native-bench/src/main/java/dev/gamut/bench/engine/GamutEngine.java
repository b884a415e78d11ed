package dev.gamut.bench.engine;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.bench.BenchException;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.Box;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.Rows;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gamut as a user drives it: the public API, and the planner unless a structure is forced. */
final class GamutEngine implements Engine {
  private final String name;
  private final Cost cost;
  private final boolean[] inDegrees;
  private final ColorIndex index;
  private final QueryCursor cursor;

  GamutEngine(String name, Dataset data, GamutFile file, @Nullable Structure forced)
      throws IOException {
    this.name = name;
    cost = file.cost();
    inDegrees = GamutFile.axesInDegrees(data);
    index = ColorIndex.open(file.path());
    cursor = index.newCursor();
    if (forced != null) {
      cursor.using(forced);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public boolean isTimeBounded() {
    return false;
  }

  @Override
  public void query(QueryKind kind, Box box, Rows rows) {
    cursor.reset();
    for (int axis = 0; axis < inDegrees.length; axis++) {
      if (box.low(axis) == Box.OPEN && inDegrees[axis]) {
        cursor.atMost(axis, GamutFile.degrees(box.high(axis)));
      } else if (box.low(axis) == Box.OPEN) {
        cursor.atMost(axis, (long) box.high(axis));
      } else if (inDegrees[axis]) {
        cursor.between(axis, GamutFile.degrees(box.low(axis)), GamutFile.degrees(box.high(axis)));
      } else {
        cursor.between(axis, (long) box.low(axis), (long) box.high(axis));
      }
    }
    try {
      switch (kind) {
        case HISTOGRAM -> readCounts(cursor.histogram(), rows);
        case COLORS -> readColors(cursor.colors(), rows);
        case TOP -> readCounts(cursor.top(QueryKind.TOP_ROWS), rows);
      }
    } catch (UnsupportedQueryException e) {
      throw new BenchException(name + ": " + e.getMessage(), e);
    }
  }

  private static void readCounts(QueryCursor result, Rows rows) {
    while (result.next()) {
      rows.add(result.colorId(), result.count());
    }
  }

  private static void readColors(QueryCursor result, Rows rows) {
    while (result.next()) {
      rows.add(result.colorId());
    }
  }

  @Override
  public void close() {
    cursor.close();
    index.close();
  }
}
