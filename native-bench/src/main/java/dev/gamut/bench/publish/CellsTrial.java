package dev.gamut.bench.publish;

import dev.gamut.bench.compare.Contest;
import dev.gamut.bench.compare.Setup;
import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.ChildJvm;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the manual says of one standard workload. Its data and Gamut's file are made
 * once, and all contestants take turns in the same rounds.
 */
public record CellsTrial(Setup setup, String workloadName, @Nullable File otherJdk)
    implements Job<CellsTrial.Result> {
  static final String GAMUT = "gamut";
  static final String NO_GRID = "gamut+no-grid";
  static final String KD = "kd";
  static final String LUCENE = "lucene";
  static final String DUCKDB = "duckdb";
  static final String TREE = "gamut:tree";
  static final String GRID = "gamut:grid";
  static final String TOP = "top(" + QueryKind.TOP_ROWS + ")";
  static final String DISTINCT = "distinct()";
  static final String ON_THIS_JDK = "gamut on this JDK";
  static final String ON_OTHER_JDK = "gamut on the other JDK";

  /** Gamut and its peers. */
  public static final List<String> ENGINES = List.of(GAMUT, KD, LUCENE, DUCKDB);

  /** The first of a result's costs, in order. The forced structures follow, on Gamut's file. */
  static final List<String> BUILDS = List.of(GAMUT, NO_GRID, KD, LUCENE, DUCKDB);

  /** The floors are in the order of the cells. */
  public record Result(WorkloadResult measured, List<Floor> floors, @Nullable Jdk otherJdk)
      implements Serializable {}

  @Override
  public Result run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (Contest contest = new Contest(setup, workload, workload.windows(setup.axes()), progress)) {
      Engine gamut = contest.add(EngineSpec.parse(GAMUT));
      contest.build(EngineSpec.parse(NO_GRID));
      Stream.of(KD, LUCENE, DUCKDB, TREE, GRID).map(EngineSpec::parse).forEach(contest::add);
      contest.check(QueryKind.HISTOGRAM, true);
      contest.checkAgainstHistogram(gamut, QueryKind.TOP);
      contest.checkAgainstHistogram(gamut, QueryKind.DISTINCT);

      List<Contestant> guests = new ArrayList<>();
      guests.add(new LocalContestant(TOP, gamut, QueryKind.TOP, new AnswerRows()));
      guests.add(new LocalContestant(DISTINCT, gamut, QueryKind.DISTINCT, new AnswerRows()));
      GamutFile file = contest.fileOf(EngineSpec.parse(GAMUT));
      if (otherJdk == null) {
        return withFloors(contest.time(QueryKind.HISTOGRAM, guests), file, null);
      }
      // This JVM has compiled Gamut for several uses, so only a like child is a fair match.
      try (GamutOnJdk here = new GamutOnJdk(ON_THIS_JDK, ChildJvm.thisJdk(), file, progress);
          GamutOnJdk there = new GamutOnJdk(ON_OTHER_JDK, otherJdk.toPath(), file, progress)) {
        List<QueryRange> ranges = contest.allRanges();
        long digest = GamutOnJdk.digest(gamut, ranges);
        for (GamutOnJdk child : List.of(here, there)) {
          child.check(ranges, digest);
          guests.add(child);
        }
        return withFloors(contest.time(QueryKind.HISTOGRAM, guests), file, there.jdk());
      }
    }
  }

  private static Result withFloors(WorkloadResult measured, GamutFile file, @Nullable Jdk otherJdk)
      throws IOException {
    FloorProbe probe = new FloorProbe(file.path());
    List<Floor> floors =
        measured.cells().stream().map(cell -> probe.floorOf(cell.of(GAMUT).meanRows())).toList();
    return new Result(measured, floors, otherJdk);
  }
}
