package dev.gamut.bench.query;

import dev.gamut.bench.data.Dataset;
import java.util.function.IntPredicate;

/** A shape on the globe, and a box that bounds the third axis alone. */
public record During(QueryRange shape, BoxRange period) implements QueryRange {
  public static final int TIME_AXIS = 2;

  @Override
  public IntPredicate rowTest(Dataset data) {
    return period.rowTest(data).and(shape.rowTest(data));
  }
}
