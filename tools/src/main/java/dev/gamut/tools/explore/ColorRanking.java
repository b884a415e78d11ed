package dev.gamut.tools.explore;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gamut.QueryCursor;
import dev.gamut.tools.output.Answers;
import java.io.IOException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The most frequent colors of a range, among those whose names hold a text. */
final class ColorRanking {
  private static final int ROWS = 40;

  private record Row(int id, long count, long weight) {}

  private static final Comparator<Row> BY_RANK =
      Comparator.comparingLong((Row row) -> -row.count()).thenComparingInt(Row::id);

  private final ServedIndex served;
  private final TreeSet<Row> best = new TreeSet<>(BY_RANK);
  private final long queryNanos;
  private final int matchCount;

  /** The cursor has the range. */
  ColorRanking(ServedIndex served, QueryCursor cursor, String search) {
    this.served = served;
    BitSet matches = search.isEmpty() ? null : served.matches(search);
    long start = System.nanoTime();
    if (matches == null) {
      cursor.top(ROWS);
    } else {
      cursor.histogram();
    }
    queryNanos = System.nanoTime() - start;
    while (cursor.next()) {
      if (matches == null || matches.get(cursor.colorId())) {
        offer(new Row(cursor.colorId(), cursor.count(), cursor.weight()));
      }
    }
    if (matches != null) {
      fillWithAbsent(matches, search, cursor);
    }
    matchCount = matches == null ? served.index.colorCount() : matches.cardinality();
  }

  private void offer(Row row) {
    if (best.size() < ROWS || BY_RANK.compare(row, best.last()) < 0) {
      best.add(row);
    }
    if (best.size() > ROWS) {
      best.pollLast();
    }
  }

  /**
   * What is searched for is shown even with no point in range, and an exact name whatever its rank.
   */
  private void fillWithAbsent(BitSet matches, String search, QueryCursor cursor) {
    Set<Integer> shown = best.stream().map(Row::id).collect(Collectors.toSet());
    int exact = served.index.colorId(search);
    if (exact >= 0 && !shown.contains(exact)) {
      best.add(new Row(exact, cursor.only(exact).total(), cursor.totalWeight()));
    }
    matches.stream()
        .filter(id -> !shown.contains(id))
        .limit(Math.max(0, ROWS - best.size()))
        .forEach(id -> best.add(new Row(id, 0, 0)));
  }

  void writeTo(JsonGenerator json) throws IOException {
    json.writeNumberField("nanos", queryNanos);
    json.writeNumberField("matches", matchCount);
    json.writeArrayFieldStart("colors");
    for (Row row : best) {
      json.writeStartObject();
      json.writeNumberField("id", row.id());
      json.writeStringField("name", served.index.colorName(row.id()));
      json.writeNumberField("count", row.count());
      json.writeNumberField("whole", served.wholeCounts[row.id()]);
      json.writeStringField("weight", Answers.weight(served.index, row.weight()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
