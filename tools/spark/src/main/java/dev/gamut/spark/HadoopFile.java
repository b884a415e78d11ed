package dev.gamut.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A file or folder on any of Hadoop's file systems, used without {@code .crc} side files. */
record HadoopFile(org.apache.hadoop.fs.Path path, SerializableConfiguration conf)
    implements Serializable {
  private static final Logger LOG = LoggerFactory.getLogger(HadoopFile.class);

  /** The tasks of a failed job may go on making files for a moment. */
  private static final int DELETE_TRIES = 3;

  static HadoopFile of(String name, SerializableConfiguration conf) throws IOException {
    org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(name);
    return new HadoopFile(path.getFileSystem(conf.value()).makeQualified(path), conf);
  }

  HadoopFile parent() {
    return new HadoopFile(path.getParent(), conf);
  }

  HadoopFile child(String name) {
    return new HadoopFile(new org.apache.hadoop.fs.Path(path, name), conf);
  }

  boolean isLocal() {
    return "file".equals(path.toUri().getScheme());
  }

  /** Only if {@link #isLocal}. */
  Path local() {
    return Path.of(path.toUri().getPath());
  }

  /** Null if there is no such file. */
  @Nullable FileStatus status() throws IOException {
    try {
      return fileSystem().getFileStatus(path);
    } catch (FileNotFoundException absent) {
      return null;
    }
  }

  void makeFolder() throws IOException {
    if (!fileSystem().mkdirs(path)) {
      throw new IOException("cannot make the folder " + this);
    }
  }

  void upload(Path source) throws IOException {
    try (OutputStream out = fileSystem().create(path, false)) {
      Files.copy(source, out);
    }
  }

  /** The file itself if it is local, or else a copy in the folder. */
  Path fetch(WorkFolder scratch) throws IOException {
    if (isLocal()) {
      return local();
    }
    Path copy = scratch.folder().local().resolve(UUID.randomUUID() + ".gamut");
    try (InputStream in = fileSystem().open(path)) {
      Files.copy(in, copy);
    }
    return copy;
  }

  void renameTo(HadoopFile absent) throws IOException {
    if (!fileSystem().rename(path, absent.path)) {
      throw new IOException("cannot rename " + this + " to " + absent);
    }
  }

  /**
   * Deletes it and all in it. Never fails, since a write that seemed to would be appended again.
   */
  void discard() {
    try {
      for (int i = 0; i < DELETE_TRIES; i++) {
        if (fileSystem().delete(path, true) || status() == null) {
          return;
        }
      }
      LOG.warn("cannot delete {}", this);
    } catch (IOException e) {
      LOG.warn("cannot delete {}", this, e);
    }
  }

  /** The checksums that Hadoop may keep beside a file would not fit its successor. */
  void deleteChecksums() throws IOException {
    if (path.getFileSystem(conf.value()) instanceof ChecksumFileSystem checked) {
      fileSystem().delete(checked.getChecksumFile(path), false);
    }
  }

  private FileSystem fileSystem() throws IOException {
    FileSystem system = path.getFileSystem(conf.value());
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
