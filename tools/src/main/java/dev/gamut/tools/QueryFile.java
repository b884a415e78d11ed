package dev.gamut.tools;

import dev.gamut.ColorIndex;
import dev.gamut.tools.input.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.ShellWords;
import dev.gamut.tools.value.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@code --queries} file whole, so that a bad line stops the command before any output. */
final class QueryFile {
  /** A range and the 1-based line that it came from. */
  record Query(long line, List<Condition> conditions) {}

  private QueryFile() {}

  static List<Query> read(Path file, InputStream stdin, ColorIndex index) {
    List<Query> queries = new ArrayList<>();
    long lineNumber = 0;
    try (BufferedReader text = TextInput.open(file, stdin, null)) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        lineNumber++;
        String flags = Text.trim(line);
        if (!flags.isEmpty() && !flags.startsWith("#")) {
          RangeOptions range = RangeOptions.parse(ShellWords.split(line));
          queries.add(new Query(lineNumber, range.conditions(index)));
        }
      }
    } catch (UsageException e) {
      throw error(file, lineNumber, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new DataException(TextInput.name(file), e);
    }
    return queries;
  }

  static UsageException error(Path file, long line, String cause) {
    return new UsageException(TextInput.name(file) + ", line " + line + ": " + cause);
  }
}
