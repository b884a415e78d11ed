package dev.gamut.bench.publish;

import dev.gamut.bench.query.AnswerRows;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/** Measures the terms of a {@link Floor}. The memory that it reads is an index file's own. */
final class FloorProbe {
  private static final int LINE_BYTES = 64;

  /** Rounds are short and many, so that the median is of one that nothing interrupted. */
  private static final int STEPS = 1 << 15;

  private static final int ROUNDS = 101;
  private static final long WARM_UP_NANOS = 300_000_000;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  /** Each round's result is kept here and seeds the next, so that no read can be left out. */
  private long state = 1;

  private final ByteBuffer mapped;
  private final long lineCount;
  private final double missNanos;
  private final double lineNanos;

  /** Reads the first 2 GiB at most. */
  FloorProbe(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long bytes = Math.min(channel.size(), Integer.MAX_VALUE);
      mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, bytes).load();
    }
    mapped.order(ByteOrder.nativeOrder());
    lineCount = mapped.capacity() / LINE_BYTES;
    missNanos = medianNanos(this::chase) / STEPS;
    lineNanos = medianNanos(this::gather) / STEPS;
  }

  Floor floorOf(double meanRows) {
    int rowCount = (int) Math.max(1, Math.round(meanRows));
    int answers = Math.max(1, STEPS / rowCount);
    PlainCursor cursor = new PlainCursor(rowCount);
    AnswerRows rows = new AnswerRows();
    double nanos =
        medianNanos(
            () -> {
              long total = 0;
              for (int answer = 0; answer < answers; answer++) {
                total += handOut(cursor, rows);
              }
              return total;
            });
    return new Floor(missNanos, lineNanos, nanos / answers / rowCount, meanRows);
  }

  /** Each address depends on the word read before, so the misses come one after another. */
  private long chase() {
    long hash = state;
    for (int step = 0; step < STEPS; step++) {
      hash = (hash + step + wordAt(hash)) * GOLDEN;
    }
    return hash;
  }

  /** No address depends on a read, so the processor overlaps as many as it can. */
  private long gather() {
    long hash = state;
    long sum = 0;
    for (int step = 0; step < STEPS; step++) {
      hash = (hash + step) * GOLDEN;
      sum += wordAt(hash);
    }
    return hash + sum;
  }

  private long wordAt(long hash) {
    int line = (int) (((hash >>> 32) * lineCount) >>> 32);
    return mapped.getLong(line * LINE_BYTES);
  }

  private static long handOut(PlainCursor cursor, AnswerRows rows) {
    rows.clear();
    cursor.rewind();
    while (cursor.next()) {
      rows.add(cursor.colorId(), cursor.count());
    }
    return rows.count(rows.size() - 1);
  }

  /** Warms up by the clock, since the JIT compiler works in the background. */
  private double medianNanos(LongSupplier work) {
    long warmUpStart = System.nanoTime();
    while (System.nanoTime() - warmUpStart < WARM_UP_NANOS) {
      state += work.getAsLong();
    }
    long[] nanos = new long[ROUNDS];
    for (int round = 0; round < nanos.length; round++) {
      long start = System.nanoTime();
      state += work.getAsLong();
      nanos[round] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return (double) nanos[ROUNDS / 2];
  }

  /** The least that a cursor does: step through rows that are ready, a word each. */
  private static final class PlainCursor {
    private final long[] words;
    private int row;

    PlainCursor(int rowCount) {
      words = new SplittableRandom(0).longs(rowCount).toArray();
    }

    void rewind() {
      row = -1;
    }

    boolean next() {
      return ++row < words.length;
    }

    int colorId() {
      return (int) words[row];
    }

    long count() {
      return words[row] >>> 32;
    }
  }
}
