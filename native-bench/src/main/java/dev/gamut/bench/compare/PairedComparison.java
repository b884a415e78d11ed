package dev.gamut.bench.compare;

import dev.gamut.bench.engine.Engine;
import dev.gamut.bench.engine.EngineSpec;
import dev.gamut.bench.harness.Job;
import dev.gamut.bench.measure.Contestant;
import dev.gamut.bench.measure.LocalContestant;
import dev.gamut.bench.measure.WorkloadResult;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures this build of Gamut against another on one workload. There is a result for each kind of
 * query, with a cell for each window and round.
 *
 * @param keepFolder where the other build's index files stay between runs
 */
public record PairedComparison(
    Setup setup,
    String workloadName,
    CellFilter filter,
    EngineSpec engine,
    List<QueryKind> kinds,
    File jar,
    @Nullable File keepFolder,
    int rounds)
    implements Job<WorkloadResult[]> {
  /** The other build's name in the results. */
  public static final String OTHER = "other";

  @Override
  public WorkloadResult[] run(PrintWriter progress) throws IOException {
    BenchWorkload workload = BenchWorkload.named(workloadName);
    try (OtherJar other = new OtherJar(jar.toPath());
        Contest contest = new Contest(setup, workload, filter.windowsOf(workload), progress)) {
      Path folder =
          keepFolder == null ? contest.folder() : Files.createDirectories(keepFolder.toPath());
      Engine ours = contest.add(engine);
      System.gc();
      try (Engine theirs = other.open(OTHER, contest.data(), folder)) {
        contest.join(theirs);
        List<WorkloadResult> results = new ArrayList<>();
        for (QueryKind kind : kinds) {
          contest.check(kind, false);
          List<Contestant> pair =
              List.of(new LocalContestant(ours, kind), other.contestant(theirs, kind));
          results.add(contest.timeRounds(pair, rounds));
        }
        return results.toArray(WorkloadResult[]::new);
      }
    }
  }
}
