package dev.gamut.bench.compare;

import dev.gamut.bench.query.QueryWindow;
import dev.gamut.bench.workload.BenchWorkload;
import dev.gamut.bench.workload.Geo;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Picks cells by terms, each a workload, a window, workload/window, or {@code geo} for all the geo
 * workloads. No terms pick the standard workloads.
 */
public record CellFilter(List<String> terms, int axes) implements Serializable {
  private static final String ALL_GEO = "geo";

  /** Throws IllegalArgumentException for a term that picks nothing, which is likely a typo. */
  public static CellFilter of(List<String> terms, int axes) {
    List<BenchWorkload> workloads = BenchWorkload.all();
    for (String term : terms) {
      CellFilter alone = new CellFilter(List.of(term), axes);
      if (workloads.stream().allMatch(workload -> alone.windowsOf(workload).isEmpty())) {
        throw new IllegalArgumentException(
            "no cell matches '%s' with --axes %d; the workloads are %s and the windows %s"
                .formatted(
                    term,
                    axes,
                    workloads.stream().map(BenchWorkload::name).toList(),
                    workloads.stream()
                        .flatMap(workload -> workload.windows(axes).stream())
                        .map(QueryWindow::name)
                        .distinct()
                        .toList()));
      }
    }
    return new CellFilter(terms, axes);
  }

  public List<QueryWindow> windowsOf(BenchWorkload workload) {
    boolean whole =
        (terms.isEmpty() && workload.isStandard())
            || terms.contains(workload.name())
            || (terms.contains(ALL_GEO) && workload instanceof Geo);
    return Stream.concat(
            workload.windows(axes).stream().filter(window -> whole || names(workload, window)),
            workload.extraWindows().stream().filter(window -> names(workload, window)))
        .distinct()
        .toList();
  }

  private boolean names(BenchWorkload workload, QueryWindow window) {
    return terms.contains(window.name()) || terms.contains(workload.name() + "/" + window.name());
  }
}
