package dev.gamut.bench.workload;

import dev.gamut.bench.data.DataColumn;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import dev.gamut.bench.data.Unit;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.GeoWindow;
import dev.gamut.bench.query.Geometry;
import dev.gamut.bench.query.QueryWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Another workload's points as a geo index, queried by distance and by polygon. Real places move to
 * the nearest grid step. A generated square covers the globe by an equal-area map, so that uniform
 * points stay uniform. A third axis stays as it is.
 */
public record Geo(BenchWorkload plane) implements BenchWorkload {
  /** The geo workloads of generated points, whose cells make the shapes' headline figures. */
  public static List<BenchWorkload> generated() {
    return all().filter(workload -> !workload.needsDataFolder()).toList();
  }

  public static List<BenchWorkload> real() {
    return all().filter(BenchWorkload::needsDataFolder).toList();
  }

  private static Stream<BenchWorkload> all() {
    return BenchWorkload.all().stream().filter(Geo.class::isInstance);
  }

  @Override
  public String name() {
    return plane.name() + "-geo";
  }

  @Override
  public boolean needsDataFolder() {
    return plane.needsDataFolder();
  }

  @Override
  public boolean isStandard() {
    return false;
  }

  @Override
  public Geometry geometry(int axes) {
    return axes(axes) == 2 ? Geometry.GLOBE : Geometry.GLOBE_AND_TIME;
  }

  @Override
  public int axes(int requested) {
    return requested == 3 ? 3 : 2;
  }

  @Override
  public List<QueryWindow> windows(int axes) {
    return GeoWindow.suite(axes(axes));
  }

  @Override
  public Dataset load(Request request) {
    Dataset flat =
        plane.load(
            new Request(
                request.dataFolder(), request.points(), axes(request.axes()), request.seed()));
    int[] lats = latDegrees(flat.columns().get(0)).mapToInt(GeoGrid::latitudeSteps).toArray();
    int[] lons = lonDegrees(flat.columns().get(1)).mapToInt(GeoGrid::longitudeSteps).toArray();
    List<DataColumn> columns = new ArrayList<>(flat.columns());
    columns.set(0, new DataColumn("lat", Unit.GEO_STEPS, lats));
    columns.set(1, new DataColumn("lon", Unit.GEO_STEPS, lons));
    return Dataset.of(columns, flat.colors(), flat.colorNames());
  }

  private static DoubleStream latDegrees(DataColumn column) {
    return column.unit() == Unit.DEGREES_E5
        ? inDegrees(column, 90)
        : fromMinusOneToOne(column).map(sine -> Math.toDegrees(StrictMath.asin(sine)));
  }

  private static DoubleStream lonDegrees(DataColumn column) {
    return column.unit() == Unit.DEGREES_E5
        ? inDegrees(column, 180)
        : fromMinusOneToOne(column).map(halfTurns -> 180 * halfTurns);
  }

  private static DoubleStream inDegrees(DataColumn column, int limitDegrees) {
    double min = column.unit().degrees(column.min());
    double max = column.unit().degrees(column.max());
    if (min < -limitDegrees || max > limitDegrees) {
      throw new BenchException(
          "column %s runs from %s to %s; expected degrees from -%d to %d"
              .formatted(column.name(), min, max, limitDegrees, limitDegrees));
    }
    return Arrays.stream(column.values()).mapToDouble(column.unit()::degrees);
  }

  private static DoubleStream fromMinusOneToOne(DataColumn column) {
    return Arrays.stream(column.values()).mapToDouble(value -> 2.0 * value / Synthetic.SPAN - 1);
  }
}
