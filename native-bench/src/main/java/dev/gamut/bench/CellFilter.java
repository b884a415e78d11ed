package dev.gamut.bench;

import dev.gamut.bench.query.Window;
import dev.gamut.bench.workload.Workload;
import java.util.List;

/**
 * Picks cells by terms, each a workload, a window or workload/window. No terms pick every cell but
 * those of the hard inputs.
 */
record CellFilter(List<String> terms) {
  /** Throws IllegalArgumentException for a term that picks nothing, which is likely a typo. */
  static CellFilter of(List<String> terms, List<Workload> workloads) {
    for (String term : terms) {
      CellFilter alone = new CellFilter(List.of(term));
      if (workloads.stream().allMatch(workload -> alone.windowsOf(workload).isEmpty())) {
        throw new IllegalArgumentException(
            "no cell matches '%s'; the workloads are %s and the windows %s"
                .formatted(
                    term,
                    workloads.stream().map(Workload::name).toList(),
                    workloads.stream()
                        .flatMap(workload -> workload.windows().stream())
                        .map(Window::name)
                        .distinct()
                        .toList()));
      }
    }
    return new CellFilter(terms);
  }

  List<Window> windowsOf(Workload workload) {
    return workload.windows().stream()
        .filter(
            window ->
                (terms.isEmpty() && !workload.isHard())
                    || terms.contains(workload.name())
                    || terms.contains(window.name())
                    || terms.contains(workload.name() + "/" + window.name()))
        .toList();
  }
}
