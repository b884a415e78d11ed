package dev.gamut.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.spark.SparkEnv;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.Utils;

/** A new hidden folder, which is deleted on closing. */
record WorkFolder(HadoopFile folder) implements AutoCloseable {

  static WorkFolder in(HadoopFile parent) throws IOException {
    HadoopFile folder = parent.child(".gamut-spark-" + UUID.randomUUID());
    folder.makeFolder();
    return new WorkFolder(folder);
  }

  /** Under {@code spark.local.dir}, or whatever the cluster manager has put in its place. */
  static WorkFolder onLocalDisk(SerializableConfiguration conf) throws IOException {
    URI scratch = Path.of(Utils.getLocalDir(SparkEnv.get().conf())).toUri();
    return in(new HadoopFile(new org.apache.hadoop.fs.Path(scratch), conf));
  }

  @Override
  public void close() {
    folder.discard();
  }
}
