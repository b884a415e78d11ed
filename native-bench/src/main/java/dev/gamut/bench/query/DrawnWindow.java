package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A window whose ranges are each drawn on their own, with nothing to prepare. */
public record DrawnWindow(String name, BiFunction<Dataset, SplittableRandom, QueryRange> draw)
    implements QueryWindow {
  /** Everything at or below a random point on all axes. */
  public static final QueryWindow ORTHANT =
      new DrawnWindow(
          "orthant",
          (data, random) -> {
            int row = random.nextInt(data.pointCount());
            return BoxRange.under(
                data.columns().stream().mapToInt(column -> column.values()[row]).toArray());
          });

  @Override
  public Supplier<QueryRange> source(Dataset data, SplittableRandom random) {
    return () -> draw.apply(data, random);
  }
}
