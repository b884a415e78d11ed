package dev.gamut.spark;

import org.apache.spark.sql.SparkSession;

/** Spark on this machine alone. */
final class Sessions {
  private Sessions() {}

  static SparkSession.Builder on(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.master.rest.enabled", false)
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.sql.shuffle.partitions", 3);
  }

  /** Two executor processes of one core, which get Gamut from its jar as those of a user do. */
  static SparkSession.Builder cluster(int heapMegabytes) {
    return on("local-cluster[2,1," + heapMegabytes + "]")
        .config("spark.executor.memory", heapMegabytes + "m")
        .config("spark.executor.cores", 1)
        .config("spark.cores.max", 2)
        .config("spark.scheduler.minRegisteredResourcesRatio", 1)
        .config("spark.jars", System.getProperty("gamut.spark.jar"));
  }
}
