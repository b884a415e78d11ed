package dev.gamut.spark;

import dev.gamut.IndexBuilder;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import org.apache.spark.TaskContext;

/** The task that builds one part. Each attempt stages a file of its own. */
record PartBuild(
    PointCoding coding,
    IndexOptions options,
    PartPlan plan,
    Map<String, String> metadata,
    HadoopFile staging)
    implements Serializable {
  /** What an attempt has staged. */
  record Staged(String name, long pointCount) implements Serializable {}

  Staged run(Iterator<byte[]> blocks) throws IOException {
    TaskContext task = TaskContext.get();
    String name = "part-" + task.partitionId() + "-" + task.taskAttemptId() + ".gamut";
    try (WorkFolder scratch = WorkFolder.onLocalDisk(staging.conf());
        IndexBuilder builder = coding.newBuilder(options)) {
      builder.segmentPoints(plan.segmentPoints()).stagingFolder(scratch.folder().local());
      metadata.forEach(builder::metadata);
      long count = 0;
      while (blocks.hasNext()) {
        count += coding.addBlock(blocks.next(), builder);
      }
      double share = count >= plan.pointCount() ? 1 : (double) count / plan.pointCount();
      builder.maxBytes((long) (options.maxBytes() * share));
      if (staging.isLocal()) {
        checkStaging();
        builder.writeTo(staging.child(name).local());
      } else {
        Path built = scratch.folder().local().resolve(name);
        builder.writeTo(built);
        checkStaging();
        staging.child(name).upload(built);
      }
      return new Staged(name, count);
    }
  }

  /** An attempt that outlives its job must not make the folder again. */
  private void checkStaging() throws IOException {
    if (staging.status() == null) {
      throw new IOException(
          "this executor does not see "
              + staging
              + "; set 'staging-dir' to a folder that all machines share");
    }
  }
}
