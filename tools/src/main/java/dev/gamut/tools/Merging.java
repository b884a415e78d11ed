package dev.gamut.tools;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexFormatException;
import dev.gamut.QueryCursor;
import dev.gamut.internal.index.admin.IndexAdmin;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.output.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code merge} and {@code append} share: the engine's merge, in the command line's words. */
final class Merging {
  /** A file, and what messages call it. */
  record Input(Path path, String name) {}

  /** What a merge may change in an input's rows. */
  private record Traits(String name, List<Axis> axes, boolean weighted, long pointCount) {
    static Traits of(Input input) {
      try (ColorIndex index = new IndexFile(input.path()).apply(ColorIndex::openLazily)) {
        return new Traits(input.name(), index.axes(), index.isWeighted(), index.pointCount());
      }
    }
  }

  private Merging() {}

  /** Returns words for the result, such as {@code a.gamut: 12 points, 4,800 bytes, 1 segment}. */
  static String run(
      List<Input> inputs, Path output, @Nullable Consumer<QueryCursor> range, Console console) {
    List<Traits> before = inputs.stream().map(Traits::of).toList();
    List<Path> paths = inputs.stream().map(Input::path).toList();
    try {
      if (range == null) {
        ColorIndex.merge(paths, output);
      } else {
        ColorIndex.merge(paths, output, range);
      }
    } catch (IllegalArgumentException | IndexFormatException refusal) {
      String message = String.valueOf(refusal.getMessage());
      for (Input input : inputs) {
        message = message.replace(input.path().toString(), input.name());
      }
      throw new DataException(message);
    } catch (IOException e) {
      throw new DataException(output.toString(), e);
    }
    warnOfChanges(before, Traits.of(new Input(output, output.toString())), console);
    IndexReport report = new IndexFile(output).apply(IndexAdmin::inspect);
    return output
        + ": "
        + IndexFile.size(report)
        + ", "
        + Messages.count(report.segmentCount(), "segment");
  }

  private static void warnOfChanges(List<Traits> inputs, Traits result, Console console) {
    for (Traits input : inputs) {
      if (result.weighted() && !input.weighted() && input.pointCount() > 0) {
        console.warn(input.name() + " has no weights, so each of its rows weighs 1");
      }
    }
    if (!result.axes().equals(inputs.get(0).axes())) {
      console.warn(
          "the axes are now %s, not %s; a LiveIndex of the old ones must be opened anew"
              .formatted(
                  IndexFile.describe(result.axes()), IndexFile.describe(inputs.get(0).axes())));
    }
  }
}
