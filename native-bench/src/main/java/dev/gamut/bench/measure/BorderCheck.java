package dev.gamut.bench.measure;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.engine.Scan;
import dev.gamut.bench.query.AnswerRows;
import dev.gamut.bench.query.During;
import dev.gamut.bench.query.Near;
import dev.gamut.bench.query.QueryKind;
import dev.gamut.bench.query.QueryRange;
import java.util.Arrays;

/**
 * The answers open to an engine whose distances are approximate: those that hold every point of a
 * slightly smaller circle and none outside a slightly larger one.
 */
final class BorderCheck {
  private final long[] leastCounts;
  private final long[] mostCounts;

  /** Takes a circle, with or without a period. */
  BorderCheck(Dataset data, QueryRange range, double toleranceMetres) {
    Scan scan = new Scan(data);
    leastCounts = scan.countsByColor(grown(range, -toleranceMetres));
    mostCounts = scan.countsByColor(grown(range, toleranceMetres));
  }

  private static QueryRange grown(QueryRange range, double metres) {
    return range instanceof During during
        ? new During(grown(during.shape(), metres), during.period())
        : ((Near) range).grownBy(metres);
  }

  boolean allows(QueryKind kind, AnswerRows rows) {
    if (kind == QueryKind.DISTINCT) {
      return rows.count(0) >= present(leastCounts) && rows.count(0) <= present(mostCounts);
    }
    boolean[] listed = new boolean[leastCounts.length];
    for (int row = 0; row < rows.size(); row++) {
      int color = rows.color(row);
      if (color < 0 || color >= listed.length || listed[color] || mostCounts[color] == 0) {
        return false;
      }
      listed[color] = true;
      long count = rows.count(row);
      if (kind != QueryKind.COLORS
          && (count < Math.max(1, leastCounts[color]) || count > mostCounts[color])) {
        return false;
      }
    }
    boolean isCutOff = kind == QueryKind.TOP && rows.size() == QueryKind.TOP_ROWS;
    long mostUnlisted = isCutOff ? rows.count(rows.size() - 1) : 0;
    for (int color = 0; color < listed.length; color++) {
      if (!listed[color] && leastCounts[color] > mostUnlisted) {
        return false;
      }
    }
    return true;
  }

  private static long present(long[] counts) {
    return Arrays.stream(counts).filter(count -> count > 0).count();
  }
}
