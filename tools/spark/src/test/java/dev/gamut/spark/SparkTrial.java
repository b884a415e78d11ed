package dev.gamut.spark;

import com.sun.management.GarbageCollectorMXBean;
import dev.gamut.ColorIndex;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.management.NotificationEmitter;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One row of the table that {@code tools/spark/bench} prints. The arguments are ROWS and FILE. */
public final class SparkTrial extends SparkListener {
  private static final double MEGABYTE = 1e6;

  private final AtomicLong mostHeap = new AtomicLong();
  private final AtomicLong mostAnonymous = new AtomicLong();
  private volatile long lastTaskEnd;
  private volatile int lastStageTasks;

  private SparkTrial() {}

  public static void main(String[] args) throws IOException {
    long count = Long.parseLong(args[0]);
    Path file = Path.of(args[1]);
    SparkTrial trial = new SparkTrial();
    trial.watchMemory();
    SparkSession spark = Sessions.cluster(2048).getOrCreate();
    try {
      spark.sparkContext().addSparkListener(trial);
      Dataset<Row> rows =
          spark
              .range(0, count, 1, 8)
              .selectExpr(
                  "rand(1) * 180 - 90 AS x",
                  "rand(2) * 360 - 180 AS y",
                  "concat('c', int(pow(1000, rand(3)))) AS c");
      double cpuBefore = cpuSeconds();
      long start = System.nanoTime();
      rows.write().format("gamut").option("axes", "x,y").option("color", "c").save(file.toString());
      long end = System.nanoTime();
      double cpu = cpuSeconds() - cpuBefore;
      if (IndexContents.of(file, ColorIndex::pointCount) != count) {
        throw new IllegalStateException("the index does not have " + count + " rows");
      }
      System.out.printf(
          Locale.ROOT,
          "| %,d | %d | %.0f s | %.1f s | %.0f s | %.0f MB | %.0f MB | %,.0f MB |%n",
          count,
          trial.lastStageTasks,
          (end - start) / 1e9,
          (end - trial.lastTaskEnd) / 1e9,
          cpu,
          trial.mostHeap.get() / MEGABYTE,
          trial.mostAnonymous.get() / MEGABYTE,
          Files.size(file) / MEGABYTE);
    } finally {
      spark.stop();
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    lastTaskEnd = System.nanoTime();
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted stage) {
    lastStageTasks = stage.stageInfo().numTasks();
  }

  private void watchMemory() {
    for (var collector : ManagementFactory.getPlatformMXBeans(GarbageCollectorMXBean.class)) {
      ((NotificationEmitter) collector)
          .addNotificationListener(
              (event, unused) -> noteHeap(collector.getLastGcInfo().getMemoryUsageAfterGc()),
              null,
              null);
    }
    new Timer(true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                mostAnonymous.accumulateAndGet(anonymousBytes(), Math::max);
              }
            },
            0,
            100);
  }

  private void noteHeap(Map<String, MemoryUsage> pools) {
    long used =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pools.get(pool.getName()).getUsed())
            .sum();
    mostHeap.accumulateAndGet(used, Math::max);
  }

  /** Of the driver and its executors. Other work on the machine sways it less than the clock. */
  private static double cpuSeconds() {
    ProcessHandle driver = ProcessHandle.current();
    return Stream.concat(Stream.of(driver), driver.descendants())
        .flatMap(process -> process.info().totalCpuDuration().stream())
        .mapToDouble(time -> time.toMillis() / 1e3)
        .sum();
  }

  /** Resident memory without the mapped files, which are the page cache's. It is 0 off Linux. */
  private static long anonymousBytes() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith("RssAnon"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException notLinux) {
      return 0;
    }
  }
}
