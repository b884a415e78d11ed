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
 * Everything that the manual says of one standard workload on two axes. Its data and Gamut's file
 * are made once, and all contestants take turns in the same rounds.
 */
public record CellsTrial(Setup setup, String workloadName, @Nullable File otherJdk)
    implements Job<CellsTrial.Result> {
  static final String GAMUT = "gamut";
  static final String KD = "kd";
  static final String LUCENE = "lucene";
  static final String DUCKDB = "duckdb";
  static final String TOP = "top(" + QueryKind.TOP_ROWS + ")";
  static final String COLORS = "colors()";
  static final String DISTINCT = "distinct()";
  static final String ON_THIS_JDK = "gamut on this JDK";
  static final String ON_OTHER_JDK = "gamut on the other JDK";

  /** Gamut and its peers. */
  static final List<String> ENGINES = List.of(GAMUT, KD, LUCENE, DUCKDB);

  /** The times, and the other JDK if one took part. */
  public record Result(WorkloadResult measured, @Nullable Jdk otherJdk) implements Serializable {}

  @Override
  public Result run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (Contest contest = new Contest(setup, workload, workload.windows(setup.axes()), progress)) {
      Engine gamut = contest.add(EngineSpec.parse(GAMUT));
      Stream.of(KD, LUCENE, DUCKDB).map(EngineSpec::parse).forEach(contest::add);
      contest.check(QueryKind.HISTOGRAM, true);
      List<Contestant> guests = new ArrayList<>();
      guests.add(checked(contest, TOP, gamut, QueryKind.TOP));
      guests.add(checked(contest, COLORS, gamut, QueryKind.COLORS));
      guests.add(checked(contest, DISTINCT, gamut, QueryKind.DISTINCT));
      if (otherJdk == null) {
        return new Result(contest.time(QueryKind.HISTOGRAM, guests), null);
      }
      GamutFile file = contest.fileOf(EngineSpec.parse(GAMUT));
      // This JVM has compiled Gamut for several uses, so only a like child is a fair match.
      try (GamutOnJdk here = new GamutOnJdk(ON_THIS_JDK, ChildJvm.thisJdk(), file, progress);
          GamutOnJdk there = new GamutOnJdk(ON_OTHER_JDK, otherJdk.toPath(), file, progress)) {
        List<QueryRange> ranges = contest.allRanges();
        long digest = GamutOnJdk.digest(gamut, ranges);
        for (GamutOnJdk child : List.of(here, there)) {
          child.check(ranges, digest);
          guests.add(child);
        }
        return new Result(contest.time(QueryKind.HISTOGRAM, guests), there.jdk());
      }
    }
  }

  private static Contestant checked(Contest contest, String name, Engine gamut, QueryKind kind) {
    contest.checkAgainstHistogram(gamut, kind);
    return new LocalContestant(name, gamut, kind, new AnswerRows());
  }
}
