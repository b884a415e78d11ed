package dev.gamut.bench.service;

import dev.gamut.ColorIndex;
import dev.gamut.LiveIndex;
import dev.gamut.QueryCursor;
import dev.gamut.bench.harness.BenchException;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.RankWindow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * One thread queries on a fixed schedule while, in every other turn, a second swaps two files in
 * and out. Each answer is compared with what its file gives when opened alone.
 */
public final class ReloadTrial {
  private static final int ROUNDS = 5;

  /**
   * Query times in nanoseconds. A stall delays one query from its start, but from their due times
   * it delays all that would have queued behind it.
   */
  public record Timings(Histogram fromStart, Histogram fromDue) {
    Timings() {
      this(new Histogram(3), new Histogram(3));
    }
  }

  /** The queries without and with reloads, and the reloads themselves. */
  public record Result(Timings quiet, Timings reloading, Histogram reloadNanos) {
    Result() {
      this(new Timings(), new Timings(), new Histogram(3));
    }
  }

  private final List<MixedFile> files;
  private final LiveIndex live;
  private final QueryCursor cursor;
  private final long gapNanos;
  private final long queriesPerTurn;
  private final long pauseNanos;
  private final BoxRange[] rotation;
  private final long[][] digests;
  private int position;
  private int servedFile;

  private ReloadTrial(
      List<MixedFile> files, LiveIndex live, int rate, double seconds, int pauseMillis)
      throws IOException {
    this.files = files;
    this.live = live;
    cursor = live.newCursor();
    gapNanos = TimeUnit.SECONDS.toNanos(1) / rate;
    queriesPerTurn = Math.max(1, Math.round(seconds * rate / ROUNDS));
    pauseNanos = TimeUnit.MILLISECONDS.toNanos(pauseMillis);
    rotation = MixedBoxes.draw(RankWindow.WIDE, MixedBoxes.ROTATION, files.get(0).seed());
    digests = new long[][] {digests(files.get(0), rotation), digests(files.get(1), rotation)};
  }

  /** Takes two built files that differ in their number of points. */
  public static Result run(List<MixedFile> files, int rate, double seconds, int pauseMillis)
      throws IOException {
    try (LiveIndex live = LiveIndex.open(files.get(0).path())) {
      ReloadTrial trial = new ReloadTrial(files, live, rate, seconds, pauseMillis);
      Result warmUp = new Result();
      trial.runRound(warmUp);
      Result result = new Result();
      for (int round = 0; round < ROUNDS; round++) {
        trial.runRound(result);
      }
      return result;
    }
  }

  private static long[] digests(MixedFile file, BoxRange[] rotation) throws IOException {
    try (ColorIndex index = ColorIndex.open(file.path());
        QueryCursor cursor = index.newCursor()) {
      return Arrays.stream(rotation).mapToLong(box -> MixedBoxes.digest(cursor, box)).toArray();
    }
  }

  private void runRound(Result result) {
    AtomicBoolean stop = new AtomicBoolean();
    CompletableFuture<Void> reloader =
        CompletableFuture.runAsync(() -> reloadUntil(stop, result.reloadNanos()));
    try {
      query(result.reloading());
    } finally {
      stop.set(true);
      reloader.join();
    }
    // Untimed, so that moving to the last file is not charged to the turn without reloads.
    MixedBoxes.digest(cursor, rotation[position]);
    query(result.quiet());
  }

  private void reloadUntil(AtomicBoolean stop, Histogram nanos) {
    do {
      servedFile = 1 - servedFile;
      long start = System.nanoTime();
      try {
        live.reload(files.get(servedFile).path());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      nanos.recordValue(System.nanoTime() - start);
      LockSupport.parkNanos(pauseNanos);
    } while (!stop.get());
  }

  private void query(Timings timings) {
    long due = System.nanoTime();
    for (long i = 0; i < queriesPerTurn; i++, due += gapNanos) {
      long start = System.nanoTime();
      while (start - due < 0) {
        Thread.onSpinWait();
        start = System.nanoTime();
      }
      long digest = MixedBoxes.digest(cursor, rotation[position]);
      long end = System.nanoTime();
      timings.fromStart().recordValue(end - start);
      timings.fromDue().recordValue(end - due);
      int file = cursor.index().pointCount() == files.get(0).points() ? 0 : 1;
      if (digest != digests[file][position]) {
        throw new BenchException(
            "%s, box %s: the live answer differs from the file's own"
                .formatted(files.get(file).path(), rotation[position]));
      }
      position = (position + 1) % rotation.length;
    }
  }
}
