package dev.gamut.internal.storage;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets one thread of one process at a time read a file and replace it; the others wait.
 *
 * <p>The lock is on a file beside it, since a rename replaces the file itself, and since closing
 * any channel to a file drops the process's locks on it. The system ends a dead process's lock.
 */
public final class UpdateLock {
  /** What is done under the lock. */
  public interface Update {
    void run() throws IOException;
  }

  private UpdateLock() {}

  public static void hold(Path existingFile, Update update) throws IOException {
    Path file = existingFile.toRealPath();
    int name = String.valueOf(file.getFileName()).hashCode();
    Path lockFile = file.resolveSibling(".gamut-" + Integer.toHexString(name) + ".lock");
    // The system's locks belong to a whole process. An interned string is one monitor for all of
    // its
    // threads, under any class loader.
    synchronized (lockFile.toString().intern()) {
      while (!tryUnder(lockFile, update)) {
        // Its last holder deleted the file that was waited for.
      }
    }
  }

  private static boolean tryUnder(Path lockFile, Update update) throws IOException {
    try (FileChannel held = open(lockFile)) {
      held.lock();
      try (FileChannel named = open(lockFile)) {
        if (!isLockedHere(named)) {
          return false;
        }
        try {
          update.run();
        } finally {
          deleteQuietly(lockFile);
        }
        return true;
      }
    } catch (FileLockInterruptionException e) {
      throw new InterruptedIOException("interrupted while waiting for " + lockFile);
    }
  }

  /** The one way to learn that two channels have the same file. */
  private static boolean isLockedHere(FileChannel channel) throws IOException {
    try {
      channel.tryLock();
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  private static FileChannel open(Path lockFile) throws IOException {
    return FileChannel.open(
        lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
  }

  private static void deleteQuietly(Path lockFile) {
    try {
      Files.delete(lockFile);
    } catch (IOException e) {
      // The next update takes it over, and this one must not seem to have failed.
    }
  }
}
