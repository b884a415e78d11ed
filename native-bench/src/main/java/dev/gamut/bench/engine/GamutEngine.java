package dev.gamut.bench.engine;

import dev.gamut.ColorIndex;
import dev.gamut.Polygon;
import dev.gamut.QueryCursor;
import dev.gamut.Structure;
import dev.gamut.UnsupportedQueryException;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.CircleRange;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.GeoPolygon;
import dev.gamut.bench.query.HalfspaceRange;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gamut as a user drives it: the public API, and the planner unless a structure is forced. */
final class GamutEngine implements Engine {
  private final String name;
  private final Cost cost;
  private final Unit[] units;
  private final IdentityHashMap<GeoPolygon, Polygon> polygons = new IdentityHashMap<>();
  private final ColorIndex index;
  private final QueryCursor cursor;

  GamutEngine(String name, GamutFile file, @Nullable Structure forced) throws IOException {
    this.name = name;
    cost = file.cost();
    units = file.units().toArray(Unit[]::new);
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
  public void prepare(GeoPolygon outline) {
    Polygon polygon = Polygon.fromWkt(outline.wkt());
    polygons.put(outline, outline.needsShortEdges() ? polygon.withShortEdges() : polygon);
  }

  @Override
  public boolean mayPrepareOnFirstUse() {
    return true;
  }

  @Override
  public void query(QueryKind kind, QueryRange range, AnswerRows rows) {
    cursor.reset();
    narrowTo(range);
    try {
      switch (kind) {
        case HISTOGRAM -> readCounts(cursor.histogram(), rows);
        case COLORS -> readColors(cursor.colors(), rows);
        case TOP -> readCounts(cursor.top(QueryKind.TOP_ROWS), rows);
        case DISTINCT -> rows.addDistinct(cursor.distinct());
      }
    } catch (UnsupportedQueryException e) {
      throw new BenchException(name + ": " + e.getMessage(), e);
    }
  }

  private void narrowTo(QueryRange range) {
    if (range instanceof BoxRange box) {
      bound(box);
    } else if (range instanceof Near near) {
      cursor.near(near.lat(), near.lon(), near.metres());
    } else if (range instanceof During during) {
      narrowTo(during.shape());
      bound(during.period());
    } else if (range instanceof CircleRange circle) {
      cursor.circle((long) circle.x(), (long) circle.y(), (long) circle.radius());
    } else if (range instanceof HalfspaceRange half) {
      cursor.halfspace(half.a(), half.b(), half.c(), half.limit());
    } else {
      cursor.within(Objects.requireNonNull(polygons.get((GeoPolygon) range)));
    }
  }

  private void bound(BoxRange box) {
    for (int axis = 0; axis < units.length; axis++) {
      if (!box.isBounded(axis)) {
        continue;
      }
      Unit unit = units[axis];
      if (box.low(axis) == BoxRange.NO_LOW && unit.isDegrees()) {
        cursor.atMost(axis, unit.degrees(box.high(axis)));
      } else if (box.low(axis) == BoxRange.NO_LOW) {
        cursor.atMost(axis, (long) box.high(axis));
      } else if (unit.isDegrees()) {
        cursor.between(axis, unit.degrees(box.low(axis)), unit.degrees(box.high(axis)));
      } else {
        cursor.between(axis, (long) box.low(axis), (long) box.high(axis));
      }
    }
  }

  private static void readCounts(QueryCursor result, AnswerRows rows) {
    while (result.next()) {
      rows.add(result.colorId(), result.count());
    }
  }

  private static void readColors(QueryCursor result, AnswerRows rows) {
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
