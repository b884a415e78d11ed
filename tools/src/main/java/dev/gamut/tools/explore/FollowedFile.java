package dev.gamut.tools.explore;

import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;

/**
 * The index at a path, opened again whenever the file there changes. Unlike a {@code LiveIndex} it
 * follows a change of axes too. Thread-safe.
 */
public final class FollowedFile implements AutoCloseable {
  /** Something that reads the index, which stays open meanwhile. */
  interface Reading {
    void accept(ServedIndex served) throws IOException;
  }

  private final Path path;
  private final Consumer<String> warnings;
  private final ReadWriteLock inUse = new ReentrantReadWriteLock();
  private ServedIndex served;
  private String seenStamp;

  public FollowedFile(Path path, Consumer<String> warnings) throws IOException {
    this.path = path;
    this.warnings = warnings;
    seenStamp = stamp();
    served = new ServedIndex(path);
  }

  void read(Reading reading) throws IOException {
    follow();
    inUse.readLock().lock();
    try {
      reading.accept(served);
    } finally {
      inUse.readLock().unlock();
    }
  }

  private synchronized void follow() {
    String stamp = stamp();
    if (stamp.equals(seenStamp)) {
      return;
    }
    seenStamp = stamp;
    try {
      replaceWith(new ServedIndex(path));
    } catch (IOException e) {
      String problem =
          new DataException(path.toString(), e).getMessage() + "; showing the file as it was";
      served.problem = problem;
      warnings.accept(problem);
    }
  }

  private void replaceWith(ServedIndex next) {
    inUse.writeLock().lock();
    try {
      served.index.close();
      served = next;
    } finally {
      inUse.writeLock().unlock();
    }
  }

  private String stamp() {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.fileKey() + " " + file.lastModifiedTime() + " " + file.size();
    } catch (IOException unreadable) {
      return "";
    }
  }

  @Override
  public synchronized void close() {
    served.index.close();
  }
}
