package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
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
  }

  /**
   * Runs work on a pool with a thread for every core, where the loops below then run. The common
   * pool is one thread short, and belongs to the host application.
   *
   * @throws CancellationException if this thread is interrupted, which it then stays
   */
  public static void onAllCores(Runnable work) {
    Crew crew = new Crew();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    CountDownLatch done = new CountDownLatch(1);
    crew.execute(
        () -> {
          attempt(work, failure);
          done.countDown();
        });
    // After an interrupt it still waits until none of the work runs, so that its inputs can be used
    // again.
    while (done.getCount() > 0) {
      try {
        done.await();
      } catch (InterruptedException e) {
        crew.abandoned = true;
      }
    }
    crew.shutdown();
    if (crew.abandoned) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    rethrow(failure.get());
  }

  /**
   * Throws {@link CancellationException} if the build was interrupted. Each task starts with this,
   * and a loop that can take seconds calls it as it goes.
   */
  public static void stopIfAbandoned() {
    if (ForkJoinTask.getPool() instanceof Crew crew
        ? crew.abandoned
        : Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /**
   * Keeps the first failure, and runs nothing after it. The pool must not see one: it allocates to
   * pass it on, and when memory has run out that kills its thread and leaves others waiting for
   * ever.
   */
  private static void attempt(Runnable work, AtomicReference<@Nullable Throwable> failure) {
    try {
      if (failure.get() == null) {
        stopIfAbandoned();
        work.run();
      }
    } catch (RuntimeException | Error e) {
      // Not compareAndSet, whose first call allocates.
      if (failure.get() == null) {
        failure.set(e);
      }
    }
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  /** Runs the task once for each of {@code 0..count-1}. */
  public static void each(int count, IntConsumer task) {
    stopIfAbandoned();
    if (count == 1) {
      task.accept(0);
      return;
    }
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<ForkJoinTask<?>> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Runnable work = () -> task.accept(index);
      tasks.add(ForkJoinTask.adapt(() -> attempt(work, failure)));
    }
    ForkJoinTask.invokeAll(tasks);
    rethrow(failure.get());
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
