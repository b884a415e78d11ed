package dev.gamut.bench.service;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.RankWindow;
import dev.gamut.bench.workload.Mixed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Holds a file's answers to one pass over its rows, in memory that does not grow with them. */
public final class StreamedScan {
  private static final int BOXES_PER_WINDOW = 8;

  private StreamedScan() {}

  /** Checks the whole span and boxes of each standard window, and returns how many it checked. */
  public static int check(MixedFile file) throws IOException {
    List<BoxRange> boxes = new ArrayList<>();
    boxes.add(new BoxRange(new int[] {0, 0}, new int[] {Mixed.SPAN - 1, Mixed.SPAN - 1}));
    for (RankWindow window :
        List.of(RankWindow.SMALL, RankWindow.THIN, RankWindow.MEDIUM, RankWindow.WIDE)) {
      Collections.addAll(boxes, MixedBoxes.draw(window, BOXES_PER_WINDOW, file.seed()));
    }
    long[][] expected = scan(file, boxes.toArray(BoxRange[]::new));
    try (ColorIndex index = ColorIndex.open(file.path());
        QueryCursor cursor = index.newCursor()) {
      for (int i = 0; i < boxes.size(); i++) {
        compare(
            MixedBoxes.histogram(cursor, boxes.get(i)),
            expected[i],
            file.path() + ", box " + boxes.get(i));
      }
    }
    return boxes.size();
  }

  private static long[][] scan(MixedFile file, BoxRange[] boxes) {
    long[][] counts = new long[boxes.length][Mixed.COLORS];
    Mixed.stream(
        file.points(),
        file.seed(),
        (x, y, color) -> {
          for (int i = 0; i < boxes.length; i++) {
            BoxRange box = boxes[i];
            if (x >= box.low(0) && x <= box.high(0) && y >= box.low(1) && y <= box.high(1)) {
              counts[i][color]++;
            }
          }
        });
    return counts;
  }

  private static void compare(QueryCursor rows, long[] expected, String place) {
    Map<String, Long> found = new HashMap<>();
    while (rows.next()) {
      if (found.put(rows.colorName(), rows.count()) != null) {
        throw new BenchException(place + ": color " + rows.colorName() + " is listed twice");
      }
    }
    for (int color = 0; color < expected.length; color++) {
      String name = MixedFile.COLOR_NAMES.get(color);
      long count = Objects.requireNonNullElse(found.remove(name), 0L);
      if (count != expected[color]) {
        throw new BenchException(
            "%s: expected %d of color %s, found %d".formatted(place, expected[color], name, count));
      }
    }
    if (!found.isEmpty()) {
      throw new BenchException(place + ": no row has the colors " + found.keySet());
    }
  }
}
