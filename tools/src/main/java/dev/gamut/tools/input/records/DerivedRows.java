package dev.gamut.tools.input.records;

import dev.gamut.tools.input.records.DerivedColumns.Coordinate;
import dev.gamut.tools.input.records.DerivedColumns.DateAndTime;
import dev.gamut.tools.input.records.DerivedColumns.Recipe;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rows with the cells of {@link DerivedColumns} worked out. Where that fails, the cell is text that
 * says why, so it is a bad value like any other.
 */
final class DerivedRows implements InputRows {
  /** Exports often give a date the time at which it starts. */
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i)[T ](00?:00(:00(\\.0+)?)?Z?|12:00(:00)? ?AM)$");

  /** And a time of day the date that their program counts from. */
  private static final Pattern DAY_ZERO =
      Pattern.compile("^(1899-12-3[01]|1900-01-01|1970-01-01)[T ]");

  private final InputRows rows;
  private final List<String> wanted;
  private final List<String> inputColumns;
  private final List<Recipe> recipes;

  /** By wanted column, the input's column that it is, or is first made from. */
  private final int[] sources;

  /** Null where the cell is the input's own. */
  private final @Nullable String[] cells;

  private final boolean[] isNumber;
  private final Consumer<String> warnings;
  private boolean mayBeSwapped;

  DerivedRows(
      InputRows rows,
      List<String> wanted,
      List<String> inputColumns,
      List<Recipe> recipes,
      boolean geo,
      Consumer<String> warnings) {
    mayBeSwapped = geo;
    this.warnings = warnings;
    this.rows = rows;
    this.wanted = wanted;
    this.inputColumns = inputColumns;
    this.recipes = recipes;
    sources = recipes.stream().mapToInt(Recipe::column).toArray();
    cells = new String[sources.length];
    isNumber = new boolean[sources.length];
  }

  @Override
  public boolean next() throws IOException {
    if (!rows.next()) {
      return false;
    }
    for (int column = 0; column < cells.length; column++) {
      if (recipes.get(column) instanceof Coordinate coordinate) {
        cells[column] = coordinate(column, coordinate);
      } else if (recipes.get(column) instanceof DateAndTime parts) {
        cells[column] = join(parts);
      }
    }
    return true;
  }

  private String coordinate(int column, Coordinate recipe) {
    isNumber[column] = false;
    String text = TypedText.trim(rows.cell(recipe.column()));
    if (CellKind.isMissing(text)) {
      return text;
    }
    PointCell point =
        rows.type(recipe.column()) == CellType.LIST
            ? new PointCell(rows.list(recipe.column()), false)
            : PointCell.parse(text);
    if (point == null) {
      // A lone number must not pass for both coordinates.
      return CellKind.isValue(text) ? text + " (no point)" : text;
    }
    if (point.numbers().isEmpty()) {
      return "";
    }
    if (recipe.byMeaning() && !point.startsWithX()) {
      throw new UsageException(
          "%s%s does not say which coordinate comes first; give their positions, as in --axes lat=%3$s.1,lon=%3$s.2"
              .formatted(place(column), Messages.quote(text), inputColumns.get(recipe.column())));
    }
    if (recipe.index() >= point.numbers().size()) {
      return text + " (too few coordinates)";
    }
    if (mayBeSwapped && column == 0 && recipe.index() == 0 && point.startsWithX()) {
      mayBeSwapped = false;
      warnings.accept(
          "%sread the first number of %s as latitude, though such a point starts with its longitude; for that order, write --axes %3$s.lat,%3$s.lon"
              .formatted(place(column), Messages.quote(text), inputColumns.get(recipe.column())));
    }
    isNumber[column] = true;
    return point.numbers().get(recipe.index());
  }

  private String join(DateAndTime parts) {
    String date = TypedText.trim(rows.cell(parts.column()));
    String time = TypedText.trim(rows.cell(parts.timeColumn()));
    if (CellKind.isMissing(date) || CellKind.isMissing(time)) {
      return "";
    }
    String day = date.indexOf(':') < 0 ? date : MIDNIGHT.matcher(date).replaceFirst("");
    return day + " " + (time.indexOf('-') < 0 ? time : DAY_ZERO.matcher(time).replaceFirst(""));
  }

  @Override
  public String cell(int column) {
    String derived = cells[column];
    return derived == null ? rows.cell(sources[column]) : derived;
  }

  @Override
  public CellType type(int column) {
    if (cells[column] == null) {
      return rows.type(sources[column]);
    }
    return isNumber[column] ? CellType.PLAIN_NUMBER : CellType.TEXT;
  }

  @Override
  public long integer(int column) {
    return rows.integer(sources[column]);
  }

  @Override
  public double real(int column) {
    return rows.real(sources[column]);
  }

  @Override
  public BigDecimal decimal(int column) {
    return rows.decimal(sources[column]);
  }

  @Override
  public Instant time(int column) {
    return rows.time(sources[column]);
  }

  @Override
  public List<String> list(int column) {
    return rows.list(sources[column]);
  }

  @Override
  public long line() {
    return rows.line();
  }

  /** The input's own words for the place, with the wanted column's name at their end. */
  @Override
  public String place(int column) {
    String place = rows.place(sources[column]);
    String end = inputColumns.get(sources[column]) + ": ";
    return place.endsWith(end)
        ? place.substring(0, place.length() - end.length()) + wanted.get(column) + ": "
        : place;
  }
}
