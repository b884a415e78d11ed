package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parallel loops for builds. No result may depend on how the work was divided. */
public final class Parallel {
  private static final int RANGE = 1 << 16;

  /** Work on the positions {@code [from, to)}. */
  public interface RangeTask {
    void run(int from, int to);
  }

  private Parallel() {}

  /** The threads of one piece of work. */
  private static final class Crew extends ForkJoinPool {
    volatile boolean abandoned;

    /** Stops the work, and waits until none of it runs, so that its inputs can be used again. */
    void abandon() {
      abandoned = true;
      shutdown();
      boolean interrupted = false;
      while (!isTerminated()) {
        try {
          awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Runs work on a pool with a thread for every core, where the loops below then run. The common
   * pool is one thread short, and belongs to the host application.
   *
   * @throws CancellationException if this thread is interrupted, which it then stays
   */
  public static void onAllCores(Runnable work) {
    Crew crew = new Crew();
    FutureTask<@Nullable Void> task = new FutureTask<>(work, null);
    try {
      crew.execute(task);
      task.get();
      crew.shutdown();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw original((RuntimeException) Objects.requireNonNull(e.getCause()));
    } finally {
      if (!crew.isShutdown()) {
        crew.abandon();
      }
    }
  }

  /**
   * Throws {@link CancellationException} if the build was interrupted or has failed elsewhere. Each
   * task starts with this, and a loop that can take seconds calls it as it goes.
   */
  public static void stopIfAbandoned() {
    if (ForkJoinTask.getPool() instanceof Crew crew
        ? crew.abandoned
        : Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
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
    stopIfAbandoned();
    if (count == 1) {
      task.accept(0);
      return;
    }
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      tasks.add(
          ForkJoinTask.adapt(
              () -> {
                stopIfAbandoned();
                task.accept(index);
              }));
    }
    ForkJoinTask.invokeAll(tasks);
  }

  /** As above, but on this thread alone if each task handles too few points to be worth a fork. */
  public static void each(int count, int pointsPerTask, IntConsumer task) {
    if (pointsPerTask < RANGE) {
      stopIfAbandoned();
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
