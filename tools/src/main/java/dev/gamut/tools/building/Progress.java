package dev.gamut.tools.building;

import dev.gamut.tools.output.Console;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/**
 * How far a build has come. On a terminal it is a bar, which appears once the build proves long and
 * goes on {@link #close}. A log gets a line for each percent of a build of several segments.
 *
 * <p>Call {@link #reading} and {@link #bytesRead} for the input, then hand {@link #building} to the
 * builder. Thread-safe.
 */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 125;
  private static final int BAR_CELLS = 24;
  private static final int MARKER_CELLS = 4;
  private static final double UNKNOWN = -1;

  private final Console console;
  private final Timer timer = new Timer("gamut-progress", true);
  private final long startNanos = System.nanoTime();
  private boolean reading;
  private long totalBytes;
  private long doneBytes;
  private double share = UNKNOWN;
  private long loggedPercent = -1;
  private boolean closed;

  public Progress(Console console) {
    this(console, QUIET_MILLIS);
  }

  Progress(Console console, long quietMillis) {
    this.console = console;
    TimerTask redraw =
        new TimerTask() {
          @Override
          public void run() {
            try {
              draw(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
            } catch (OutOfMemoryError e) {
              // The build's own thread reports a full heap, in one line.
              cancel();
            }
          }
        };
    timer.schedule(redraw, quietMillis, REDRAW_MILLIS);
  }

  /** Starts on inputs of this size together, as stored; 0 or less if unknown, as for a pipe. */
  public synchronized void reading(long totalBytes) {
    this.totalBytes = totalBytes;
    reading = true;
  }

  /** Adds to the bytes read so far. */
  public synchronized void bytesRead(long moreBytes) {
    doneBytes += moreBytes;
    share = totalBytes > 0 ? Math.min(1, (double) doneBytes / totalBytes) : UNKNOWN;
  }

  /** Ends the reading, and returns the builder's listener. One segment has no share to show. */
  public synchronized DoubleConsumer building(boolean severalSegments) {
    reading = false;
    share = UNKNOWN;
    return severalSegments ? this : ignored -> {};
  }

  /** Takes the share of the segments that is built. */
  @Override
  public synchronized void accept(double builtShare) {
    share = builtShare;
    if (percent() > loggedPercent && console.statusColumns() == 0) {
      loggedPercent = percent();
      console.note("building segments: " + percent() + "%");
    }
  }

  synchronized void draw(long elapsedMillis) {
    if (closed || console.statusColumns() == 0) {
      return;
    }
    long seconds = elapsedMillis / 1000;
    console.status(
        String.format(
            Locale.ROOT,
            "%-8s %s%s  %d:%02d%s",
            reading ? "reading" : "building",
            share == UNKNOWN ? marker(elapsedMillis) : bar(0, (int) (share * BAR_CELLS)),
            share == UNKNOWN ? "" : " " + percent() + "%",
            seconds / 60,
            seconds % 60,
            reading ? "  " + (doneBytes >> 20) + " MiB" : ""));
  }

  private long percent() {
    return (long) (share * 100);
  }

  /** A block that goes to and fro, for work of unknown length. */
  private static String marker(long elapsedMillis) {
    int travel = BAR_CELLS - MARKER_CELLS;
    int from = travel - Math.abs((int) (elapsedMillis / REDRAW_MILLIS % (2L * travel)) - travel);
    return bar(from, from + MARKER_CELLS);
  }

  private static String bar(int fromCell, int toCell) {
    return "░".repeat(fromCell) + "█".repeat(toCell - fromCell) + "░".repeat(BAR_CELLS - toCell);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    console.status("");
  }
}
