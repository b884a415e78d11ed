package dev.gamut.tools.explore;

import dev.gamut.QueryCursor;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.SplittableRandom;

/** Asks what the page will ask, so that its first answers come from compiled code. */
final class Rehearsal {
  /** The larger the file, the more its queries gain. */
  private static final long NANOS_PER_POINT = 250;

  private static final long LEAST_NANOS = 300_000_000;
  private static final long MOST_NANOS = 2_500_000_000L;
  private static final double RADIUS_METRES = 2e6;
  private static final int POINTS = 4096;
  private static final int COUNTS_PER_RANKING = 16;

  private static final List<String> TARGETS =
      List.of(
          "/",
          "/d3.js",
          "/api/index",
          "/api/summary?edges0=0,1",
          "/api/density?x=0,1,8&y=0,1,8&dots=1");

  private Rehearsal() {}

  /** Loads what the server needs for each kind of request. */
  static void visit(URI address) {
    for (String target : TARGETS) {
      try (InputStream body =
          address.resolve(target).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        body.readAllBytes();
      } catch (IOException refused) {
        // An index of one axis has no density, and any other fault is the page's to tell.
      }
    }
  }

  static void run(ServedIndex served) {
    SplittableRandom random = new SplittableRandom(0);
    QueryCursor cursor = served.takeCursor();
    long nanos =
        Math.max(LEAST_NANOS, Math.min(MOST_NANOS, served.index.pointCount() * NANOS_PER_POINT));
    long start = System.nanoTime();
    while (served.index.pointCount() > 0 && System.nanoTime() - start < nanos) {
      cursor.reset();
      boolean isRound = served.index.isGeo() && random.nextInt(16) == 0;
      if (isRound) {
        cursor.near(
            served.axes.get(0).positionOfShare(random.nextDouble()),
            served.axes.get(1).positionOfShare(random.nextDouble()),
            random.nextDouble(RADIUS_METRES));
      }
      for (AxisScale axis : served.axes) {
        double from = random.nextDouble();
        if (!isRound && random.nextInt(3) > 0) {
          axis.narrow(
              cursor,
              axis.positionOfShare(from),
              axis.positionOfShare(from + Math.pow(random.nextDouble(), 3)));
        }
      }
      cursor.total();
      if (random.nextInt(COUNTS_PER_RANKING) > 0) {
        continue;
      }
      cursor.top(ColorRanking.ROWS).distinct();
      cursor.points();
      for (int row = 0; row < POINTS && cursor.next(); row++) {
        served.axes.get(0).positionAt(cursor);
      }
    }
    served.giveBack(cursor);
  }
}
