package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.ShellWords;
import dev.gamut.tools.value.TypedText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;

/** Reads the ranges of {@code --queries}. */
final class QueryFile {
  /** A range and the 1-based line that it came from. */
  record Query(
      long line, List<Condition> conditions, boolean shortEdges, boolean hasShape, ZoneId zone) {}

  private QueryFile() {}

  /** Hands over each range before it reads on. A {@link UsageException} gains the line's place. */
  static void forEach(
      Path file, InputStream stdin, ColorIndex index, ZoneId usualZone, Consumer<Query> action) {
    long lineNumber = 0;
    try (BufferedReader text = TextInput.open(file, stdin, null)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        lineNumber++;
        String flags = TypedText.trim(line);
        if (!flags.isEmpty() && !flags.startsWith("#")) {
          RangeOptions range = RangeOptions.parse(ShellWords.split(line));
          ZoneId zone = range.zone(usualZone);
          List<Condition> conditions = range.conditions(index, zone);
          action.accept(
              new Query(lineNumber, conditions, range.shortEdges, range.hasShape(), zone));
        }
      }
    } catch (UsageException e) {
      throw new UsageException(
          TextInput.name(file) + ", line " + lineNumber + ": " + e.getMessage());
    } catch (IOException e) {
      throw new DataException(TextInput.name(file), e);
    }
  }
}
