package dev.gamut.layout.reader;

import java.util.List;
import java.util.stream.IntStream;

/** A point's color rank and stored weight. */
record PointColor(int rank, long storedWeight) {
  /** Decodes the layout under "Point colors". */
  static List<PointColor> readAll(Bytes section) {
    int n = section.i32(0);
    int rankBytes = section.i32(8);
    int weightBytes = section.i32(12);
    int weights = 64 + n * rankBytes;
    section.expectZeros("reserved byte", 16, 64);
    section.expect("length", section.length(), weights + (long) n * weightBytes);
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                new PointColor(
                    section.i32(4) + (int) section.unsigned(64 + i * rankBytes, rankBytes),
                    section.unsigned(weights + i * weightBytes, weightBytes)))
        .toList();
  }
}
