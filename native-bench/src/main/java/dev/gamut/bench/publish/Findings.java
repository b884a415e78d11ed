package dev.gamut.bench.publish;

import static dev.gamut.bench.publish.CellsTrial.BUILDS;
import static dev.gamut.bench.publish.CellsTrial.DUCKDB;
import static dev.gamut.bench.publish.CellsTrial.GAMUT;
import static dev.gamut.bench.publish.CellsTrial.GRID;
import static dev.gamut.bench.publish.CellsTrial.KD;
import static dev.gamut.bench.publish.CellsTrial.LUCENE;
import static dev.gamut.bench.publish.CellsTrial.ON_OTHER_JDK;
import static dev.gamut.bench.publish.CellsTrial.ON_THIS_JDK;
import static dev.gamut.bench.publish.CellsTrial.TOP;
import static dev.gamut.bench.publish.CellsTrial.TREE;

import dev.gamut.bench.measure.Cell;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BenchWorkload;
import java.util.List;
import java.util.Optional;

/** The results of all workloads, and the one definition of each ratio that is drawn from them. */
record Findings(List<CellsTrial.Result> results, Jdk jdk) {
  List<WorkloadResult> workloads() {
    return results.stream().map(CellsTrial.Result::measured).toList();
  }

  /** The workloads whose size the run chose. */
  List<WorkloadResult> generated() {
    return workloads().stream()
        .filter(result -> !BenchWorkload.named(result.workload()).needsDataFolder())
        .toList();
  }

  List<Cell> cells() {
    return WorkloadResult.cellsOf(workloads());
  }

  Cell cell(String workload, String window) {
    return cells().stream()
        .filter(cell -> cell.workload().equals(workload) && cell.window().equals(window))
        .findFirst()
        .orElseThrow();
  }

  Floor floor(Cell cell) {
    return results.stream()
        .flatMap(result -> result.floors().stream())
        .toList()
        .get(cells().indexOf(cell));
  }

  Optional<Jdk> otherJdk() {
    return Optional.ofNullable(results.get(0).otherJdk());
  }

  /** The size of the generated workloads, as in 10M. */
  String points() {
    return MarkdownTable.count(generated().get(0).pointCount());
  }

  static double peersOverGamut(Cell cell) {
    return cell.fastest(List.of(LUCENE, DUCKDB)) / cell.median(GAMUT);
  }

  static double kdOverGamut(Cell cell) {
    return cell.median(KD) / cell.median(GAMUT);
  }

  static double plannerOverBest(Cell cell) {
    return cell.median(GAMUT) / cell.fastest(List.of(TREE, GRID));
  }

  static double p99OverMedian(Cell cell) {
    return cell.of(GAMUT).p99Micros() / cell.median(GAMUT);
  }

  static double histogramOverTop(Cell cell) {
    return cell.median(GAMUT) / cell.median(TOP);
  }

  static double otherJdkOverThis(Cell cell) {
    return cell.median(ON_OTHER_JDK) / cell.median(ON_THIS_JDK);
  }

  static double bytesPerPoint(WorkloadResult result, String engine) {
    return result.bytesPerPoint(BUILDS.indexOf(engine));
  }

  private static double buildSeconds(WorkloadResult result, String engine) {
    return result.buildSeconds(BUILDS.indexOf(engine));
  }

  static double buildOverLucene(WorkloadResult result) {
    return buildSeconds(result, GAMUT) / buildSeconds(result, LUCENE);
  }
}
