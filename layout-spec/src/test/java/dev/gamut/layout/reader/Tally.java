package dev.gamut.layout.reader;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A count of points and their total weight. */
record Tally(long count, long weight) {
  Tally plus(Tally other) {
    return new Tally(count + other.count, weight + other.weight);
  }

  static SortedMap<Integer, Tally> byRank(Stream<PointColor> points) {
    SortedMap<Integer, Tally> tallies = new TreeMap<>();
    points.forEach(
        point -> tallies.merge(point.rank(), new Tally(1, point.storedWeight()), Tally::plus));
    return tallies;
  }
}
