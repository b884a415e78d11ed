package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.RangeFlag;
import dev.gamut.tools.range.Zones;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that spell a range, on the command line and in a line of {@code --queries} alike. */
final class RangeOptions {
  private record Shape(RangeFlag flag, String value) {}

  private final List<Shape> shapes = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "AXIS=LO..HI",
      description =
          "Inclusive and repeatable. Either end may be left out; AXIS=V is one value. On the"
              + " longitude of a --geo index, 170..190 and 170..-170 cross the date line.")
  List<String> where = new ArrayList<>();

  @Option(names = "--only", paramLabel = "COLOR", description = "Just this color. Repeatable.")
  List<String> only = new ArrayList<>();

  @Option(
      names = RangeFlag.ZONE,
      paramLabel = "ZONE",
      description =
          "The time zone of buckets, and of bounds without an offset. Such as Europe/Zurich or"
              + " +05:30; UTC by default.")
  @Nullable String zone;

  @Option(
      names = RangeFlag.SHORT_EDGES,
      description =
          "On a --geo index, a polygon's edges take the short way round, and a ring that circles"
              + " the globe holds the nearer pole.")
  boolean shortEdges;

  @Option(
      names = "--circle",
      paramLabel = "X,Y,R",
      description = "At most R from (X, Y), on the first two axes.")
  void circle(String value) {
    shapes.add(new Shape(RangeFlag.CIRCLE, value));
  }

  @Option(
      names = "--halfspace",
      paramLabel = "A,B[,C],D",
      description = "A*x + B*y [+ C*z] <= D, on the first axes.")
  void halfspace(String value) {
    shapes.add(new Shape(RangeFlag.HALFSPACE, value));
  }

  @Option(
      names = "--near",
      paramLabel = "LAT,LON,METRES",
      description = "Within a great-circle distance, on a --geo index.")
  void near(String value) {
    shapes.add(new Shape(RangeFlag.NEAR, value));
  }

  @Option(
      names = "--polygon",
      paramLabel = "WKT|@FILE",
      description =
          "In a POLYGON or MULTIPOLYGON on the first two axes; on a --geo index, longitude comes"
              + " first. The file holds WKT or GeoJSON.")
  void polygon(String value) {
    shapes.add(new Shape(RangeFlag.POLYGON, value));
  }

  /** Reads FLAG VALUE and FLAG=VALUE. Picocli would take far longer over a line than its query. */
  static RangeOptions parse(List<String> words) {
    RangeOptions range = new RangeOptions();
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String[] parts = rest.next().split("=", 2);
      if (parts[0].equals(RangeFlag.SHORT_EDGES)) {
        if (parts.length == 2) {
          throw new UsageException(RangeFlag.SHORT_EDGES + " takes no value");
        }
        range.shortEdges = true;
        continue;
      }
      if (parts[0].equals(RangeFlag.ZONE)) {
        if (range.zone != null) {
          throw new UsageException(RangeFlag.ZONE + " is given twice");
        }
        range.zone = value(parts, rest);
        continue;
      }
      RangeFlag flag = RangeFlag.spelled(parts[0]);
      switch (flag) {
        case WHERE -> range.where.add(value(parts, rest));
        case ONLY -> range.only.add(value(parts, rest));
        default -> range.shapes.add(new Shape(flag, value(parts, rest)));
      }
    }
    return range;
  }

  private static String value(String[] flagAndValue, Iterator<String> rest) {
    if (flagAndValue.length == 1 && !rest.hasNext()) {
      throw new UsageException(flagAndValue[0] + " needs a value");
    }
    return flagAndValue.length == 2 ? flagAndValue[1] : rest.next();
  }

  ZoneId zone(ZoneId unlessGiven) {
    return zone == null ? unlessGiven : Zones.parse(zone);
  }

  boolean isEmpty() {
    return where.isEmpty() && only.isEmpty() && shapes.isEmpty();
  }

  boolean hasShape() {
    return !shapes.isEmpty();
  }

  /** The conditions as typed. {@link #shortEdges} is for the caller to apply, to others as well. */
  List<Condition> conditions(ColorIndex index, ZoneId timeZone) {
    if (shortEdges && !index.isGeo()) {
      throw new UsageException(RangeFlag.SHORT_EDGES + ": the index was built without --geo");
    }
    List<Condition> conditions = new ArrayList<>();
    for (String value : where) {
      conditions.add(RangeFlag.WHERE.parse(value, index, timeZone));
    }
    for (String value : only) {
      conditions.add(RangeFlag.ONLY.parse(value, index, timeZone));
    }
    for (Shape shape : shapes) {
      conditions.add(shape.flag().parse(shape.value(), index, timeZone));
    }
    return conditions;
  }
}
