package dev.gamut.tools;

import dev.gamut.tools.building.InputFlags;
import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.InputOptions;
import dev.gamut.tools.input.TableLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Times the reading that comes before a build, for docs/input.md. Takes FILE AXES COLOR. */
final class ReadTimer {
  private ReadTimer() {}

  public static void main(String[] args) {
    List<AxisChoice> axes =
        Arrays.stream(args[1].split(",", -1))
            .map(text -> AxisChoice.parse(text, name -> false))
            .toList();
    InputOptions options = new InputFlags().toOptions(false);
    long heapBytes = Runtime.getRuntime().maxMemory() / 4;
    Consumer<String> warnings = System.err::println;
    long startNanos = System.nanoTime();
    try (ColumnStore store = new ColumnStore(heapBytes, Path.of("."), warnings)) {
      TableLoader loader = new TableLoader(axes, args[2], null, options, store, warnings);
      loader.read(Path.of(args[0]), System.in, count -> {});
      long rowCount = loader.finish(false).rowCount();
      System.out.println(
          rowCount + " rows in " + (System.nanoTime() - startNanos) / 1_000_000 + " ms");
    }
  }
}
