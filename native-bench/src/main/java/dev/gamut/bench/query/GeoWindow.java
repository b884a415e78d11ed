package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.data.GeoGrid;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A shape centred on a random point, with about as many points as the median box of a window. */
public record GeoWindow(Shape shape, RankWindow boxes) implements Window {
  /** What is drawn around the point. */
  public enum Shape {
    NEAR,
    POLYGON
  }

  public static final List<Window> STANDARD =
      Stream.of(Shape.values())
          .<Window>flatMap(
              shape ->
                  Stream.of(RankWindow.SMALL, RankWindow.MEDIUM, RankWindow.WIDE)
                      .map(boxes -> new GeoWindow(shape, boxes)))
          .toList();

  private static final int COUNTED_BOXES = 255;
  private static final int COUNTED_ROWS = 1 << 18;

  @Override
  public String name() {
    return shape.name().toLowerCase(Locale.ROOT) + "-" + boxes.name();
  }

  @Override
  public Supplier<Range> source(Dataset data, SplittableRandom random) {
    GeoSample sample = new GeoSample(data, medianShare(data, random));
    int[][] coordinates = data.coordinates();
    return () -> {
      int row = random.nextInt(data.pointCount());
      double lat = GeoGrid.degrees(coordinates[0][row]);
      double lon = GeoGrid.degrees(coordinates[1][row]);
      Figure figure =
          switch (shape) {
            case NEAR -> new Cap(lat, lon);
            case POLYGON -> new Star(lat, lon, random);
          };
      return sample.fit(figure, lat, random);
    };
  }

  private double medianShare(Dataset data, SplittableRandom random) {
    int[] rows = GeoSample.spreadRows(data, Math.min(data.pointCount(), COUNTED_ROWS)).toArray();
    long[] counts =
        Stream.generate(boxes.source(data, random))
            .limit(COUNTED_BOXES)
            .mapToLong(box -> Arrays.stream(rows).filter(box.rowTest(data)).count())
            .sorted()
            .toArray();
    return (double) Math.max(1, counts[COUNTED_BOXES / 2]) / rows.length;
  }
}
