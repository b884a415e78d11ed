package dev.gamut.bench.measure;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The times of the country cell on one workload, by the name of the engine. */
public record CountryResult(
    String workload, int pointCount, int outlineCount, Map<String, Passes.Times> byName)
    implements Serializable {
  public Passes.Times of(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  public double ratio(String over, String under, ToDoubleFunction<Passes.Times> figure) {
    return figure.applyAsDouble(of(over)) / figure.applyAsDouble(of(under));
  }
}
