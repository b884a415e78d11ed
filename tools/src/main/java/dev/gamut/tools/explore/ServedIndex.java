package dev.gamut.tools.explore;

import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.internal.index.admin.IndexAdmin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One version of the file, with what every request needs of it. Thread-safe. */
final class ServedIndex {
  final Path path;
  final ColorIndex index;
  final String version = UUID.randomUUID().toString();
  final List<AxisScale> axes = new ArrayList<>();

  /** Each color's points in the whole file. */
  final long[] wholeCounts;

  /** Why a newer file at the path is not the one that is served. */
  volatile @Nullable String problem;

  private final Queue<QueryCursor> idleCursors = new ConcurrentLinkedQueue<>();

  /** The followed file and the requests. A slow one keeps its version, and holds up no other. */
  private final AtomicInteger holders = new AtomicInteger(1);

  // A search reads every name, and is then asked for again with each move of a brush.
  private String lastSearch = "";
  private BitSet lastMatches = new BitSet();

  ServedIndex(Path path) throws IOException {
    this.path = path.toAbsolutePath().normalize();
    index = ColorIndex.open(path);
    try {
      for (int axis = 0; axis < index.axes().size(); axis++) {
        axes.add(new AxisScale(axis, index.axes().get(axis), IndexAdmin.extent(path, axis)));
      }
    } catch (IOException | RuntimeException e) {
      index.close();
      throw e;
    }
    wholeCounts = new long[index.colorCount()];
    QueryCursor cursor = takeCursor().histogram();
    while (cursor.next()) {
      wholeCounts[cursor.colorId()] = cursor.count();
    }
    giveBack(cursor);
  }

  void retain() {
    holders.incrementAndGet();
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      index.close();
    }
  }

  QueryCursor takeCursor() {
    QueryCursor idle = idleCursors.poll();
    return idle == null ? index.newCursor() : idle.reset();
  }

  void giveBack(QueryCursor cursor) {
    idleCursors.add(cursor);
  }

  /** The ids of the colors whose names hold a text, which is not empty, in any case. */
  synchronized BitSet matches(String search) {
    if (!search.equals(lastSearch)) {
      String wanted = search.toLowerCase(Locale.ROOT);
      BitSet found = new BitSet();
      for (int id = 0; id < index.colorCount(); id++) {
        if (index.colorName(id).toLowerCase(Locale.ROOT).contains(wanted)) {
          found.set(id);
        }
      }
      lastSearch = search;
      lastMatches = found;
    }
    return lastMatches;
  }
}
