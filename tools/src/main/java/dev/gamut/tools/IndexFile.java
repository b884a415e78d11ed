package dev.gamut.tools;

import static java.util.stream.Collectors.joining;

import dev.gamut.Axis;
import dev.gamut.IndexFormatException;
import dev.gamut.IndexFormatException.Reason;
import dev.gamut.Structure;
import dev.gamut.internal.index.admin.IndexReport;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Parameters;

/** The FILE argument of the commands that take an index. */
final class IndexFile {
  /** Something done to the file. */
  interface Operation<T> {
    T applyTo(Path path) throws IOException;
  }

  @Parameters(index = "0", paramLabel = "FILE", description = "An index made by 'gamut build'.")
  Path path;

  IndexFile() {
    this(Path.of(""));
  }

  IndexFile(Path path) {
    this.path = path;
  }

  /** Runs the operation, and names the file in any failure. */
  <T> T apply(Operation<T> operation) {
    if (Files.isDirectory(path)) {
      throw new DataException(path + ": a folder, not an index");
    }
    try {
      return operation.applyTo(path);
    } catch (IOException e) {
      DataException failure = new DataException(path.toString(), e);
      if (e instanceof IndexFormatException bad && bad.reason() == Reason.FOREIGN) {
        throw new DataException(failure.getMessage() + "; 'gamut build' makes one from a table");
      }
      throw failure;
    }
  }

  /** The warning for a structure that this release skips; {@code effect} may be empty. */
  String outdated(Structure structure, String effect) {
    return "%s: its %s has an outdated layout%s; run 'gamut rebuild'"
        .formatted(path, structure, effect.isEmpty() ? "" : ", so " + effect);
  }

  /** Such as {@code 1,200 points, 48,000 bytes}. */
  static String size(IndexReport report) {
    return Messages.count(report.pointCount(), "point")
        + ", "
        + Messages.count(report.fileBytes(), "byte");
  }

  /** Axes with their types, such as {@code date (timestamp, seconds), delay (long)}. */
  static String describe(List<Axis> axes) {
    return axes.stream().map(IndexFile::describe).collect(joining(", "));
  }

  private static String describe(Axis axis) {
    String type = axis.type().name() + axis.timeUnit().map(unit -> ", " + unit).orElse("");
    return axis.name() + " (" + type.toLowerCase(Locale.ROOT) + ")";
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
