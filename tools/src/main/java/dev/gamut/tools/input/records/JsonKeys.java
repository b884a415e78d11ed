package dev.gamut.tools.input.records;

import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.input.dialect.ColumnNames;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.TypedText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The keys that a JSON input has shown, and the wanted columns that each can stand for. */
final class JsonKeys {
  /** Some files have new keys in every object. */
  private static final int MAX_REMEMBERED = 10_000;

  private final List<String> wanted;
  private final Map<String, int[]> columnsByKey = new LinkedHashMap<>();

  JsonKeys(List<String> wanted) {
    this.wanted = wanted;
  }

  /** The wanted columns whose names are this key, but for case and padding. */
  int[] columns(String key) {
    int[] columns = columnsByKey.get(key);
    if (columns == null) {
      List<String> name = List.of(Windows1252.decode(key));
      columns =
          IntStream.range(0, wanted.size())
              .filter(column -> TypedText.find(wanted.get(column), name).length > 0)
              .toArray();
      if (columnsByKey.size() < MAX_REMEMBERED) {
        columnsByKey.put(key, columns);
      }
    }
    return columns;
  }

  /** The error for a column that no object had. */
  UsageException absent(String file, String column, boolean sawNesting) {
    return new UsageException(
        "%s: no object has the key %s; they have: %s%s%s"
            .formatted(
                file,
                Messages.quote(column),
                ColumnNames.list(columnsByKey.keySet()),
                sawNesting ? "; keys inside nested values are not read" : "",
                Messages.suggest(column, columnsByKey.keySet())));
  }
}
