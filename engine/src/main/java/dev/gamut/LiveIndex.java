package dev.gamut;

import dev.gamut.internal.storage.AccessGuard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * An index that can be replaced by a newly built file while threads query it. Thread-safe.
 *
 * <p>Its cursors move to the newest file at the start of each query, with scratch that the reload
 * has made for them. A result, its {@link QueryCursor#colorName names} included, always belongs to
 * one file. Each file's names are copied to the heap, so only a running query keeps an old file
 * mapped. A cursor that is stepping through {@link QueryCursor#points} keeps it until the first
 * reload after it has stopped.
 */
public final class LiveIndex implements AutoCloseable {
  // Weak, so that a forgotten cursor costs nothing once it is collected.
  private final Set<Follower> followers = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile ColorIndex current;

  /** Old files whose points a cursor was stepping through at the last reload. */
  private final List<ColorIndex> replaced = new ArrayList<>();

  private Path path;
  private boolean closed;

  private LiveIndex(Path path, ColorIndex first) {
    this.path = path;
    this.current = first;
  }

  /** Opens the first file, as {@link ColorIndex#open(Path)} does. */
  public static LiveIndex open(Path path) throws IOException {
    return new LiveIndex(path, ColorIndex.openWithNamesOnHeap(path));
  }

  /** As {@link #reload(Path)}, for the path last loaded. */
  public synchronized void reload() throws IOException {
    reload(path);
  }

  /**
   * Checks a file and swaps it in, then waits for the queries that are running on the old one and
   * unmaps that. After any failure the old file goes on serving.
   *
   * @throws IndexFormatException if the file is damaged, not an index, or from a newer release
   * @throws IllegalArgumentException if it has other axes, so that ranges would change their
   *     meaning, or has rows without the weights that the old one has
   */
  public synchronized void reload(Path path) throws IOException {
    if (closed) {
      throw AccessGuard.closedError();
    }
    ColorIndex old = current;
    ColorIndex next = ColorIndex.openWithNamesOnHeap(path);
    try {
      checkCanReplace(old, next, path);
      followers().forEach(follower -> follower.prepare(next));
    } catch (RuntimeException | Error e) {
      next.close();
      throw e;
    }
    this.path = path;
    current = next;
    replaced.add(old);
    List<Follower> cursors = followers();
    for (ColorIndex file : List.copyOf(replaced)) {
      if (cursors.stream().noneMatch(cursor -> cursor.isSteppingThrough(file))) {
        replaced.remove(file);
        file.close();
      }
    }
  }

  private static void checkCanReplace(ColorIndex old, ColorIndex next, Path path) {
    if (!next.axes().equals(old.axes()) || next.isGeo() != old.isGeo()) {
      throw new IllegalArgumentException(
          path
              + ": expected the axes "
              + describe(old)
              + " of the index in service, found "
              + describe(next));
    }
    if (old.isWeighted() && !next.isWeighted() && next.pointCount() > 0) {
      throw new IllegalArgumentException(
          path + ": expected weights, as the index in service has, found none");
    }
  }

  private List<Follower> followers() {
    synchronized (followers) {
      return new ArrayList<>(followers);
    }
  }

  private static String describe(ColorIndex index) {
    return index.axes() + (index.isGeo() ? " (geo)" : "");
  }

  /**
   * The file in service now. This handle closes it when it is replaced; its counts, axes and names
   * stay readable. For the file behind a result, use {@link QueryCursor#index}.
   */
  public ColorIndex current() {
    return current;
  }

  /** A cursor for one thread, which follows reloads. */
  public QueryCursor newCursor() {
    Follower follower = new Follower(this::current);
    synchronized (followers) {
      followers.add(follower);
    }
    return new QueryCursor(follower);
  }

  /**
   * Waits for running queries and unmaps the file. Later queries and reloads throw {@link
   * IllegalStateException}.
   */
  @Override
  public synchronized void close() {
    closed = true;
    current.close();
    replaced.forEach(ColorIndex::close);
    replaced.clear();
  }
}
