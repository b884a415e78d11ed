package dev.gamut;

import dev.gamut.internal.index.merge.IndexMerger;
import dev.gamut.internal.index.merge.MergeInput;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.storage.UpdateLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the files of {@link ColorIndex#merge}, in turn with other updates of its target. */
final class FileMerge {
  private FileMerge() {}

  static void run(List<Path> sources, Path target, @Nullable Consumer<QueryCursor> range)
      throws IOException {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("a merge needs at least one input");
    }
    if (isAmong(target, sources)) {
      UpdateLock.hold(target, () -> merge(sources, target, range));
    } else {
      merge(sources, target, range);
    }
  }

  /** By name and not by identity, which another update's rename can change between two looks. */
  private static boolean isAmong(Path target, List<Path> sources) throws IOException {
    for (Path source : sources) {
      if (Files.exists(target) && source.toRealPath().equals(target.toRealPath())) {
        return true;
      }
    }
    return false;
  }

  private static void merge(List<Path> sources, Path target, @Nullable Consumer<QueryCursor> range)
      throws IOException {
    List<ColorIndex> opened = new ArrayList<>();
    try {
      List<MergeInput> inputs = new ArrayList<>();
      for (Path source : sources) {
        ColorIndex index = ColorIndex.open(source);
        opened.add(index);
        inputs.add(
            new MergeInput(
                source.toString(), index.reader(), range == null ? null : plannerOf(index, range)));
      }
      IndexMerger.merge(inputs, target);
    } finally {
      opened.forEach(ColorIndex::close);
    }
  }

  private static Planner plannerOf(ColorIndex index, Consumer<QueryCursor> range) {
    QueryCursor cursor = index.newCursor();
    range.accept(cursor);
    return cursor.planner();
  }
}
