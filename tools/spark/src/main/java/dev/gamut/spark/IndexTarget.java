package dev.gamut.spark;

import dev.gamut.ColorIndex;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SaveMode;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Map.Map1;

/** The file to be written, and what the save mode makes of one that is there. */
final class IndexTarget {
  private final HadoopFile file;
  private final SaveMode mode;
  private final WorkFolder scratch;

  /** The index that an append has fetched, and the state in which it was. */
  private @Nullable Path fetched;

  private String fetchedVersion = "";

  IndexTarget(HadoopFile file, SaveMode mode, WorkFolder scratch) {
    this.file = file;
    this.mode = mode;
    this.scratch = scratch;
  }

  /** False if the mode leaves the file that is there alone. Throws if it refuses that file. */
  boolean isWanted() throws IOException {
    FileStatus status = file.status();
    if (status == null || mode == SaveMode.Ignore) {
      return status == null;
    }
    if (status.isDirectory()) {
      throw new IOException(file + " is a folder, and an index is one file");
    }
    if (mode == SaveMode.ErrorIfExists) {
      IndexTarget.<RuntimeException>refuseAsSparkDoes(file);
    }
    return true;
  }

  /** Jobs catch this error by its class, which is checked in Java though not in Spark's API. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> void refuseAsSparkDoes(HadoopFile existing) throws E {
    throw (E)
        new AnalysisException("PATH_ALREADY_EXISTS", new Map1<>("outputPath", existing.toString()));
  }

  /** The index that an append adds to, on the local disk. Null if there is none. */
  @Nullable Path prior() throws IOException {
    String version = mode == SaveMode.Append ? version() : "";
    if (!version.equals(fetchedVersion)) {
      fetched = version.isEmpty() ? null : file.fetch(scratch);
      fetchedVersion = version;
    }
    return fetched;
  }

  /** Empty if there is no file. */
  private String version() throws IOException {
    FileStatus status = file.status();
    return status == null ? "" : status.getModificationTime() + " " + status.getLen();
  }

  void commit(List<Path> parts) throws IOException {
    file.parent().makeFolder();
    if (file.isLocal()) {
      commitLocally(parts);
    } else {
      commitRemotely(parts);
    }
  }

  private void commitLocally(List<Path> parts) throws IOException {
    if (mode != SaveMode.Overwrite && file.status() == null && create(parts)) {
      return;
    }
    if (isWanted()) {
      file.deleteChecksums();
      ColorIndex.merge(afterPrior(parts), file.local());
    }
  }

  /** False if another writer made the file first. A link, unlike a rename, never replaces one. */
  private boolean create(List<Path> parts) throws IOException {
    try (WorkFolder beside = WorkFolder.in(file.parent())) {
      Path merged = beside.folder().child("new.gamut").local();
      ColorIndex.merge(parts, merged);
      file.deleteChecksums();
      try {
        Files.createLink(file.local(), merged);
      } catch (IOException | UnsupportedOperationException noLink) {
        Files.move(merged, file.local());
      }
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private void commitRemotely(List<Path> parts) throws IOException {
    Path merged = scratch.folder().local().resolve("new.gamut");
    ColorIndex.merge(afterPrior(parts), merged);
    try (WorkFolder beside = WorkFolder.in(file.parent())) {
      HadoopFile uploaded = beside.folder().child("new.gamut");
      uploaded.upload(merged);
      if (mode == SaveMode.Append && !version().equals(fetchedVersion)) {
        throw new IOException(file + " was changed by another writer, so nothing was appended");
      }
      if (isWanted()) {
        swapIn(uploaded);
      }
    }
  }

  /** Hadoop's rename replaces no file, so the old one steps aside until the new one is in place. */
  private void swapIn(HadoopFile uploaded) throws IOException {
    file.deleteChecksums();
    if (file.status() == null) {
      uploaded.renameTo(file);
      return;
    }
    HadoopFile aside =
        file.parent().child(file.path().getName() + "." + UUID.randomUUID() + ".old");
    file.renameTo(aside);
    try {
      uploaded.renameTo(file);
    } catch (IOException e) {
      try {
        aside.renameTo(file);
      } catch (IOException stuck) {
        e.addSuppressed(stuck);
      }
      throw e;
    }
    aside.discard();
  }

  private List<Path> afterPrior(List<Path> parts) throws IOException {
    return Stream.concat(Stream.ofNullable(prior()), parts.stream()).toList();
  }
}
