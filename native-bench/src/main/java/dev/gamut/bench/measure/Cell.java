package dev.gamut.bench.measure;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The times of one workload and window, by the name of the contestant. */
public record Cell(String workload, String window, Map<String, Latency> byName)
    implements Serializable {
  public Latency of(String name) {
    return Objects.requireNonNull(byName.get(name), name);
  }

  public double median(String name) {
    return of(name).medianMicros();
  }

  /** The least of their medians. */
  public double fastest(List<String> names) {
    return names.stream().mapToDouble(this::median).min().orElseThrow();
  }

  /** The same cell, where {@code name} has the better of its own times and the alternative's. */
  public Cell withBetterOf(String name, String alternative) {
    Map<String, Latency> merged = new LinkedHashMap<>(byName);
    merged.remove(alternative);
    merged.put(name, of(median(alternative) < median(name) ? alternative : name));
    return new Cell(workload, window, merged);
  }

  @Override
  public String toString() {
    return workload + "/" + window;
  }
}
