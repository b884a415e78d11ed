package dev.gamut.bench.compare;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.DuckDbBuckets;
import dev.gamut.bench.engine.GamutFile;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.harness.TempFolder;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.report.MarkdownTable;
import dev.gamut.bench.workload.BenchWorkload;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * A histogram for each day of {@code flights}: a loop of ranges in Gamut, and one {@code GROUP BY}
 * in DuckDB.
 */
public final class DaysTrial {
  private static final int DAY_SECONDS = 86_400;
  private static final int ROUNDS = 5;

  private DaysTrial() {}

  public static String run(Setup setup) throws IOException {
    Dataset data = BenchWorkload.named("flights").load(setup.request());
    int firstDay = data.columns().get(0).min() / DAY_SECONDS;
    int days = data.columns().get(0).max() / DAY_SECONDS + 1 - firstDay;
    try (TempFolder folder = new TempFolder();
        ColorIndex index =
            ColorIndex.open(
                GamutFile.build(data, GamutFile.Recipe.DEFAULTS, folder.path().resolve("flights"))
                    .path());
        DuckDbBuckets duckDb = new DuckDbBuckets(data, DAY_SECONDS)) {
      QueryCursor cursor = index.newCursor();
      List<LongSupplier> engines =
          List.of(() -> countDays(cursor, firstDay, days), duckDb::countAll);
      if (engines.get(0).getAsLong() != engines.get(1).getAsLong()) {
        throw new BenchException("Gamut and DuckDB differ on the days of flights");
      }
      double[][] millis = new double[engines.size()][ROUNDS + 1];
      for (int round = 0; round <= ROUNDS; round++) {
        for (int i = 0; i < millis.length; i++) {
          millis[i][round] = meanMillis(engines.get(i), 3 * setup.seconds());
        }
      }
      // The first round warms up.
      double[] medians =
          Arrays.stream(millis)
              .mapToDouble(times -> Arrays.stream(times).skip(1).sorted().toArray()[ROUNDS / 2])
              .toArray();
      return "%d daily histograms of flights: Gamut %s ms, DuckDB %s ms, a ratio of %s.%n"
          .formatted(
              days,
              MarkdownTable.number(medians[0]),
              MarkdownTable.number(medians[1]),
              MarkdownTable.number(medians[1] / medians[0]));
    }
  }

  /** Returns what {@link DuckDbBuckets#countAll} does. */
  private static long countDays(QueryCursor cursor, int firstDay, int days) {
    long hash = 0;
    for (long day = firstDay; day < firstDay + days; day++) {
      cursor.reset().atLeast(0, day * DAY_SECONDS).below(0, (day + 1) * DAY_SECONDS).histogram();
      while (cursor.next()) {
        hash += day * AnswerRows.hash(cursor.colorId(), cursor.count());
      }
    }
    return hash;
  }

  private static double meanMillis(LongSupplier query, double seconds) {
    long start = System.nanoTime();
    int runs = 0;
    do {
      runs += query.getAsLong() == 0 ? 0 : 1;
    } while (System.nanoTime() - start < seconds * 1e9);
    return (System.nanoTime() - start) / 1e6 / runs;
  }
}
