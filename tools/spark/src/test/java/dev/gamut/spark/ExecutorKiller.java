package dev.gamut.spark;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Kills one of this process's executors as soon as the first part is built. */
final class ExecutorKiller extends SparkListener {
  private final AtomicBoolean struck = new AtomicBoolean();
  private final AtomicInteger failedTasks = new AtomicInteger();

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    if (end.taskInfo().failed()) {
      failedTasks.incrementAndGet();
    } else if (end.taskInfo().successful()
        && end.taskMetrics().shuffleReadMetrics().recordsRead() > 0
        && !struck.getAndSet(true)) {
      ProcessHandle.current()
          .children()
          .filter(child -> child.info().commandLine().orElse("").contains("ExecutorBackend"))
          .findFirst()
          .ifPresent(ProcessHandle::destroyForcibly);
    }
  }

  int failedTasks() {
    return failedTasks.get();
  }
}
