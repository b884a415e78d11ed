package dev.gamut.spark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;

/** The share of an executor's heap that each of its running tasks can count on. */
final class TaskHeap {
  /** What Spark keeps of a heap for itself. */
  private static final long RESERVED_BYTES = 300L << 20;

  private static final Pattern LOCAL_THREADS = Pattern.compile("local\\[(\\d+).*");

  private TaskHeap() {}

  /** In the executor that calls it. */
  static long bytes() {
    Runtime runtime = Runtime.getRuntime();
    long heap = runtime.maxMemory();
    return Math.max(heap / 2, heap - RESERVED_BYTES)
        / tasksAtOnce(SparkEnv.get().conf(), runtime.availableProcessors());
  }

  static int tasksAtOnce(SparkConf conf, int processors) {
    return Math.max(1, (int) (cores(conf, processors) / conf.getDouble("spark.task.cpus", 1)));
  }

  private static int cores(SparkConf conf, int processors) {
    String master = conf.get("spark.master", "");
    Matcher threads = LOCAL_THREADS.matcher(master);
    if (threads.matches()) {
      return Integer.parseInt(threads.group(1));
    }
    if (master.startsWith("local[*")) {
      return processors;
    }
    if (master.equals("local")) {
      return 1;
    }
    // Unless told, an executor has one core on YARN and Kubernetes, and else all of its worker's.
    boolean oneCore = master.equals("yarn") || master.startsWith("k8s:");
    return conf.getInt("spark.executor.cores", oneCore ? 1 : processors);
  }
}
