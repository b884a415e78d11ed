package dev.gamut.tools.starter;

import dev.gamut.tools.input.records.DegreeNames;
import dev.gamut.tools.input.records.PointCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A guess at {@code --axes}: a place and a time if there are any, and otherwise two numbers.
 *
 * @param entries as {@code --axes} takes them; none if no column fits
 * @param columns those that the entries are read from
 */
record LikelyAxes(boolean geo, List<String> entries, List<Candidate> columns) {
  private static final int USUAL_COUNT = 2;

  static LikelyAxes of(List<Candidate> columns, boolean isGeoJson, boolean mustBeGeo) {
    LikelyAxes axes =
        pointIn(columns.stream().filter(c -> isGeoJson && c.name().equals("geometry")), true)
            .or(() -> isGeoJson ? Optional.empty() : degreesIn(columns))
            .or(() -> pointIn(columns.stream(), false))
            .orElse(new LikelyAxes(false, List.of(), List.of()));
    List<Candidate> numbers =
        columns.stream()
            .filter(column -> column.kind().isNumber())
            .sorted(Comparator.comparing(Candidate::isIdentifier))
            .toList();
    if (mustBeGeo) {
      axes = axes.filledFrom(numbers);
    }
    Optional<Candidate> time = first(columns, column -> column.kind() == ColumnKind.TIMESTAMP);
    return time.map(axes::with).orElse(axes).filledFrom(numbers);
  }

  private static Optional<LikelyAxes> degreesIn(List<Candidate> columns) {
    Optional<Candidate> latitude =
        first(columns, c -> DegreeNames.isLatitude(c.name()) && c.holdsNumbersBetween(-90, 90));
    Optional<Candidate> longitude =
        first(columns, c -> DegreeNames.isLongitude(c.name()) && c.holdsNumbersBetween(-180, 360));
    LikelyAxes none = new LikelyAxes(true, List.of(), List.of());
    return latitude.flatMap(lat -> longitude.map(lon -> none.with(lat).with(lon)));
  }

  private static Optional<LikelyAxes> pointIn(Stream<Candidate> columns, boolean isGeometry) {
    return columns
        .filter(column -> column.kind() == ColumnKind.POINT)
        .findFirst()
        .map(column -> ofPoints(column, isGeometry));
  }

  /** A bare pair is most often latitude first, and the command shows that choice. */
  private static LikelyAxes ofPoints(Candidate column, boolean isGeometry) {
    List<PointCell> points = column.points();
    int latitude = points.stream().allMatch(PointCell::startsWithX) || !fit(points, 0) ? 1 : 0;
    String at = column.argument();
    boolean geo = fit(points, latitude);
    List<String> entries;
    if (!geo) {
      entries = List.of("x=" + at + ".1", "y=" + at + ".2");
    } else if (isGeometry) {
      entries = List.of("lat", "lon");
    } else {
      entries = List.of("lat=" + at + "." + (latitude + 1), "lon=" + at + "." + (2 - latitude));
    }
    return new LikelyAxes(geo, entries, List.of(column));
  }

  private static boolean fit(List<PointCell> points, int latitude) {
    return points.stream()
        .map(PointCell::numbers)
        .allMatch(
            numbers ->
                Candidate.isBetween(numbers.get(latitude), -90, 90)
                    && Candidate.isBetween(numbers.get(1 - latitude), -180, 180));
  }

  private static Optional<Candidate> first(List<Candidate> columns, Predicate<Candidate> test) {
    return columns.stream().filter(test).findFirst();
  }

  private LikelyAxes filledFrom(List<Candidate> numbers) {
    LikelyAxes axes = this;
    for (Candidate number : numbers) {
      boolean isNeeded = axes.entries.size() < (number.isIdentifier() ? 1 : USUAL_COUNT);
      if (isNeeded && !axes.columns.contains(number)) {
        axes = axes.with(number);
      }
    }
    return axes;
  }

  private LikelyAxes with(Candidate column) {
    List<String> moreEntries = new ArrayList<>(entries);
    moreEntries.add(column.argument());
    List<Candidate> moreColumns = new ArrayList<>(columns);
    moreColumns.add(column);
    return new LikelyAxes(geo, moreEntries, moreColumns);
  }
}
