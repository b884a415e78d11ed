package dev.gamut.internal.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names builds' temporary files, and deletes those of dead builds. A live build holds a lock on its
 * file, which the system takes away however the process ends.
 */
final class Leftovers {
  private static final Pattern NAME = Pattern.compile("\\.gamut-([0-9a-f]+-)?[0-9a-f]+\\.tmp");

  /**
   * Marks the files of this process, under any class loader. They are never opened to be tested,
   * since closing any channel to a file drops all of the process's locks on it.
   */
  private static final String OWN_PREFIX = ".gamut-" + Long.toHexString(processMark()) + "-";

  /** A file that has no mark or no content may be live and unlocked, so it is given this long. */
  private static final Duration GRACE = Duration.ofDays(1);

  /** Past any content, so that a lock that the system enforces is in no reader's way. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private Leftovers() {}

  /** In a container every run has the same process id, so the time of the start goes with it. */
  private static long processMark() {
    ProcessHandle self = ProcessHandle.current();
    return (self.info().startInstant().orElse(Instant.EPOCH).toEpochMilli() << 22) ^ self.pid();
  }

  static Path newPath(Path folder) {
    return folder.resolve(
        OWN_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Shows a file to be live until its channel closes. It comes before the first write. */
  static void claim(FileChannel channel) {
    try {
      channel.tryLock(LOCKED_BYTE, 1, false);
    } catch (IOException | UnsupportedOperationException noLocks) {
      // Where no one can lock it, no one deletes it either.
    }
  }

  /** Does what it can: a build never fails for another's leftovers. */
  static void clear(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".gamut-*.tmp")) {
      files.forEach(Leftovers::deleteIfDead);
    } catch (IOException | DirectoryIteratorException unlistable) {
      // A folder may allow writing and not listing.
    }
  }

  private static void deleteIfDead(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()
        || name.group().startsWith(OWN_PREFIX)
        || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try {
      boolean wasClaimed = name.group(1) != null && Files.size(file) > 0;
      if (wasClaimed
          || Files.getLastModifiedTime(file).toInstant().isBefore(Instant.now().minus(GRACE))) {
        deleteUnlessLocked(file);
      }
    } catch (IOException | OverlappingFileLockException | UnsupportedOperationException e) {
      // It is gone, another user's, or being tested by another thread.
    }
  }

  private static void deleteUnlessLocked(Path file) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      if (channel.tryLock(LOCKED_BYTE, 1, false) != null) {
        Files.delete(file);
      }
    }
  }
}
