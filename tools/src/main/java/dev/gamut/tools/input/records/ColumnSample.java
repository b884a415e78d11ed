package dev.gamut.tools.input.records;

import java.util.List;

/**
 * One column of an input, as shown to someone who has yet to choose.
 *
 * @param name as {@code --axes} and {@code --color} take it
 * @param type that of its first value
 * @param values the text of its first values that are not null
 */
public record ColumnSample(String name, CellType type, List<String> values) {
  public static final int MAX_VALUES = 200;
}
