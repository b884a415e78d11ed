package dev.gamut.bench.query;

import static dev.gamut.bench.query.RankWindow.ALL;
import static dev.gamut.bench.query.RankWindow.MEDIUM;
import static dev.gamut.bench.query.RankWindow.SMALL;
import static dev.gamut.bench.query.RankWindow.WIDE;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A shape centred on a random point, with about as many points as the median box of a window. Of a
 * third axis it takes half.
 */
public record GeoWindow(Shape shape, RankWindow boxes) implements QueryWindow {
  /** What is drawn around the point. */
  public enum Shape {
    NEAR,
    POLYGON
  }

  private static final RankWindow PERIOD = RankWindow.of("period", ALL, ALL, 0.5);
  private static final int COUNTED_BOXES = 255;
  private static final int COUNTED_ROWS = 1 << 18;

  public static List<QueryWindow> suite(int axes) {
    List<RankWindow> sizes = axes == 2 ? List.of(SMALL, MEDIUM, WIDE) : List.of(MEDIUM, WIDE);
    return Stream.of(Shape.values())
        .<QueryWindow>flatMap(shape -> sizes.stream().map(boxes -> new GeoWindow(shape, boxes)))
        .toList();
  }

  @Override
  public String name() {
    return shape.name().toLowerCase(Locale.ROOT) + "-" + boxes.name();
  }

  @Override
  public Supplier<QueryRange> source(Dataset data, SplittableRandom random) {
    GeoSample sample = new GeoSample(data, medianShare(data, random));
    int[][] coordinates = data.coordinates();
    return () -> {
      int row = random.nextInt(data.pointCount());
      double lat = GeoGrid.degrees(coordinates[0][row]);
      double lon = GeoGrid.degrees(coordinates[1][row]);
      Figure figure =
          switch (shape) {
            case NEAR -> new CapFigure(lat, lon);
            case POLYGON -> new Star(lat, lon, random);
          };
      QueryRange fitted = sample.fit(figure, lat, lon, random);
      return data.axisCount() == 2 ? fitted : new During(fitted, PERIOD.draw(data, random));
    };
  }

  private double medianShare(Dataset data, SplittableRandom random) {
    int[] rows = GeoSample.spreadRows(data, Math.min(data.pointCount(), COUNTED_ROWS)).toArray();
    RankWindow places = RankWindow.of(boxes.name(), boxes.share(0), boxes.share(1), ALL);
    int[][] coordinates = data.coordinates();
    int[] lats = Arrays.stream(rows).map(row -> coordinates[0][row]).toArray();
    int[] lons = Arrays.stream(rows).map(row -> coordinates[1][row]).toArray();
    long[] counts =
        Stream.generate(() -> places.draw(data, random))
            .limit(COUNTED_BOXES)
            .mapToLong(box -> countIn(box, lats, lons))
            .sorted()
            .toArray();
    return (double) Math.max(1, counts[COUNTED_BOXES / 2]) / rows.length;
  }

  /** A place is outside if one of the differences has its sign bit set; branches would be slow. */
  private static int countIn(BoxRange box, int[] lats, int[] lons) {
    int south = box.low(0);
    int north = box.high(0);
    int west = box.low(1);
    int east = box.high(1);
    int outside = 0;
    for (int i = 0; i < lats.length; i++) {
      outside +=
          ((lats[i] - south) | (north - lats[i]) | (lons[i] - west) | (east - lons[i])) >>> 31;
    }
    return lats.length - outside;
  }
}
