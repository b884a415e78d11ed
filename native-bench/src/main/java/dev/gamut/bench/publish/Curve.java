package dev.gamut.bench.publish;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.MarkdownTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the bytes given to the grid buy. */
public final class Curve {
  public static final List<String> WORKLOADS = List.of("mixed", "longtail", "regional");

  static final List<String> ENGINES =
      Stream.concat(
              Stream.of("gamut+no-grid"),
              Stream.of(2, 8, 16, 23, 29, 40).map(bytes -> "gamut+grid-bytes=" + bytes))
          .toList();

  private Curve() {}

  static String table(List<WorkloadResult> results) {
    List<String> header = new ArrayList<>(List.of("workload", "grid bytes", "total B/point"));
    results.get(0).cells().forEach(cell -> header.add(cell.window()));
    MarkdownTable table = new MarkdownTable(1, header);
    for (WorkloadResult result : results) {
      for (int i = 0; i < ENGINES.size(); i++) {
        EngineSpec engine = EngineSpec.parse(ENGINES.get(i));
        List<String> row = new ArrayList<>(List.of(result.workload()));
        row.add(Objects.toString(engine.gridBytes(), "no grid"));
        row.add(number(result.bytesPerPoint(i)));
        result.cells().forEach(cell -> row.add(number(cell.median(engine.toString()))));
        table.add(row);
      }
    }
    return table.toString();
  }
}
