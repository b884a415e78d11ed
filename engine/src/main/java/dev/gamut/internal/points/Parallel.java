package dev.gamut.internal.points;

import dev.gamut.internal.wordram.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Parallel loops for builds. No result may depend on how the work was divided. */
public final class Parallel {
  private static final int RANGE = 1 << 16;

  /** Work on the positions {@code [from, to)}. */
  public interface RangeTask {
    void run(int from, int to);
  }

  private Parallel() {}

  /**
   * Computes a value on a pool with a thread for every core, where the loops below then run. The
   * common pool is one thread short, and belongs to the host application.
   */
  public static <T> T onAllCores(Supplier<T> work) {
    ForkJoinPool pool = new ForkJoinPool();
    try {
      return pool.invoke(ForkJoinTask.adapt(work::get));
    } catch (RuntimeException e) {
      throw original(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** An exception is wrapped in another of its class each time that it crosses threads. */
  private static RuntimeException original(RuntimeException e) {
    return e.getCause() instanceof RuntimeException cause && cause.getClass() == e.getClass()
        ? original(cause)
        : e;
  }

  /** Runs the task once for each of {@code 0..count-1}. */
  public static void each(int count, IntConsumer task) {
    if (count == 1) {
      task.accept(0);
      return;
    }
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(ForkJoinTask.adapt(() -> task.accept(index)));
    }
    ForkJoinTask.invokeAll(tasks);
  }

  /** As above, but on this thread alone if each task handles too few points to be worth a fork. */
  public static void each(int count, int pointsPerTask, IntConsumer task) {
    if (pointsPerTask < RANGE) {
      IntStream.range(0, count).forEach(task);
    } else {
      each(count, task);
    }
  }

  public static void all(Runnable... tasks) {
    each(tasks.length, i -> tasks[i].run());
  }

  /** Covers {@code [0, size)} with ranges that start at multiples of 65,536. */
  public static void ranges(int size, RangeTask task) {
    ranges(size, RANGE, task);
  }

  public static void ranges(int size, int rangeSize, RangeTask task) {
    each(
        Bits.ceilDiv(size, rangeSize),
        i -> task.run(i * rangeSize, (int) Math.min(size, (i + 1L) * rangeSize)));
  }
}
