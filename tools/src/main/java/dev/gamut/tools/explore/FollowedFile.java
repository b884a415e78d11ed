package dev.gamut.tools.explore;

import dev.gamut.tools.message.DataException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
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
  private ServedIndex served;
  private String seenStamp;

  public FollowedFile(Path path, Consumer<String> warnings) throws IOException {
    this.path = path;
    this.warnings = warnings;
    seenStamp = stamp();
    served = new ServedIndex(path);
  }

  void read(Reading reading) throws IOException {
    ServedIndex held = hold();
    try {
      reading.accept(held);
    } finally {
      held.release();
    }
  }

  private synchronized ServedIndex hold() {
    follow();
    served.retain();
    return served;
  }

  private void follow() {
    String stamp = stamp();
    if (stamp.equals(seenStamp)) {
      return;
    }
    seenStamp = stamp;
    try {
      ServedIndex next = new ServedIndex(path);
      served.release();
      served = next;
    } catch (IOException e) {
      String problem =
          new DataException(path.toString(), e).getMessage() + "; showing the file as it was";
      served.problem = problem;
      warnings.accept(problem);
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
    served.release();
  }
}
