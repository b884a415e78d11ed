package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Build seconds and bytes a point, by workload and engine. */
public final class CostTable {
  private final MarkdownTable table;

  public CostTable(List<EngineSpec> engines) {
    List<String> header = new ArrayList<>(List.of("workload", "points", "colors"));
    engines.forEach(engine -> Collections.addAll(header, engine + " s", "B/point"));
    table = new MarkdownTable(1, header);
  }

  /** Takes the engines in the order of the header. */
  public void add(String workload, Dataset data, List<Engine> engines) {
    List<String> row = new ArrayList<>(List.of(workload));
    row.add(Integer.toString(data.pointCount()));
    row.add(Integer.toString(data.colorCount()));
    for (Engine engine : engines) {
      row.add(number(engine.cost().buildNanos() / 1e9));
      row.add(number((double) engine.cost().bytes() / data.pointCount()));
    }
    table.add(row);
  }

  @Override
  public String toString() {
    return table.toString();
  }
}
