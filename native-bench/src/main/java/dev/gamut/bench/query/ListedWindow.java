package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A window whose rotation is a given list of ranges, whatever the data, length and seed. */
public record ListedWindow(String name, List<QueryRange> ranges) implements QueryWindow {
  @Override
  public Supplier<QueryRange> source(Dataset data, SplittableRandom random) {
    return () -> ranges.get(random.nextInt(ranges.size()));
  }

  @Override
  public List<QueryRange> rotation(Dataset data, int count, long seed) {
    return ranges;
  }
}
