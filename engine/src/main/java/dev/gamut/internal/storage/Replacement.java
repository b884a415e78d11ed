package dev.gamut.internal.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;

/**
 * A temporary file that is to take a target's place by one rename, with the target's owner, group
 * and permissions. Closed before that, it leaves the target as it was. Not thread-safe.
 */
final class Replacement implements AutoCloseable {
  /** As many as Linux follows. */
  private static final int MAX_LINKS = 40;

  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final Thread cleanUpOnExit = new Thread(this::deleteQuietly, "gamut-clean-up");

  Replacement(Path path) throws IOException {
    target = followLinks(path);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(path.toString(), null, "is not a regular file");
    }
    if (!Files.isDirectory(folder())) {
      throw new NoSuchFileException(path.toString(), null, "its folder does not exist");
    }
    Leftovers.clear(folder());
    temporary = Leftovers.newPath(folder());
    Set<StandardOpenOption> options =
        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    // The target may be private, so until the end only this user can read what replaces it.
    channel =
        hasPosixTarget()
            ? FileChannel.open(
                temporary,
                options,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
            : FileChannel.open(temporary, options);
    Leftovers.claim(channel);
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(cleanUpOnExit));
  }

  /** The file that a symbolic link names, even if it is not there yet; the link itself stays. */
  private static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "is a loop of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  FileChannel channel() {
    return channel;
  }

  /** Syncs the file and renames it over the target. */
  void commit() throws IOException {
    if (hasPosixTarget()) {
      copyAccess(Files.readAttributes(target, PosixFileAttributes.class));
    }
    channel.force(true);
    // While it is open, since closing it would give up the claim.
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(folder(), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder. The new file is whole and in place either way.
    }
  }

  private boolean hasPosixTarget() {
    return Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private void copyAccess(PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    String permissions = PosixFilePermissions.toString(old.permissions());
    try {
      view.setGroup(old.group());
    } catch (FileSystemException notAMember) {
      // Another group must not inherit the old one's rights, so it gets those of everyone else.
      permissions = permissions.replaceFirst("(...)...(...)", "$1$2$2");
    }
    view.setPermissions(PosixFilePermissions.fromString(permissions));
    try {
      view.setOwner(old.owner());
    } catch (FileSystemException notPrivileged) {
      // Only root may give a file away.
    }
  }

  private Path folder() {
    return Objects.requireNonNull(target.getParent());
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(cleanUpOnExit));
      Files.deleteIfExists(temporary);
    }
  }

  private static void unlessExiting(Runnable hookChange) {
    try {
      hookChange.run();
    } catch (IllegalStateException exiting) {
      // Hooks cannot change once the JVM is shutting down, and a build may still run then.
    }
  }

  private void deleteQuietly() {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The JVM is exiting and the engine prints nothing, so there is no one to tell.
    }
  }
}
