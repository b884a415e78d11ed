package dev.gamut.tools.input.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the wanted columns that an input lacks but can give: {@code place.lat}, one coordinate of a
 * point, and {@code date+time}, a time in two columns. It serves every format.
 */
public final class DerivedColumns {
  private static final Pattern COORDINATE =
      Pattern.compile("(?is)(.+)\\.([123xyz]|lat|latitude|lon|lng|long|longitude)");

  /** How a wanted column is made from the input's, which are given by position. */
  sealed interface Recipe {
    int column();
  }

  record AsItIs(int column) implements Recipe {}

  /**
   * @param index among the point's numbers, from 0
   * @param byMeaning whether it was asked for as x or latitude, and not by its position
   */
  record Coordinate(int column, int index, boolean byMeaning) implements Recipe {}

  record DateAndTime(int column, int timeColumn) implements Recipe {}

  private final List<String> inputColumns = new ArrayList<>();
  private final List<Recipe> recipes = new ArrayList<>();
  private final List<String> wanted;

  /**
   * @param firstDerivable the columns before this one are taken as they are
   * @param inputHas asked only about names that could be derived, and their parts
   */
  public DerivedColumns(List<String> wanted, int firstDerivable, Predicate<String> inputHas) {
    this.wanted = wanted;
    for (String name : wanted) {
      recipes.add(recipes.size() < firstDerivable ? new AsItIs(add(name)) : recipe(name, inputHas));
    }
  }

  /** What to ask the input for. The color stays last. */
  public List<String> inputColumns() {
    return inputColumns;
  }

  /** The wanted columns, from rows of {@link #inputColumns}. */
  public InputRows of(InputRows rows, boolean geo, Consumer<String> warnings) {
    return recipes.stream().allMatch(AsItIs.class::isInstance)
        ? rows
        : new DerivedRows(rows, wanted, inputColumns, recipes, geo, warnings);
  }

  private Recipe recipe(String name, Predicate<String> inputHas) {
    Matcher coordinate = COORDINATE.matcher(name);
    if (coordinate.matches() && inputHas.test(coordinate.group(1)) && !inputHas.test(name)) {
      return coordinate(coordinate.group(1), coordinate.group(2).toLowerCase(Locale.ROOT));
    }
    for (int plus = name.indexOf('+'); plus >= 0; plus = name.indexOf('+', plus + 1)) {
      String date = name.substring(0, plus).strip();
      String time = name.substring(plus + 1).strip();
      if (inputHas.test(date) && inputHas.test(time) && !inputHas.test(name)) {
        return new DateAndTime(add(date), add(time));
      }
    }
    return new AsItIs(add(name));
  }

  private Coordinate coordinate(String point, String part) {
    boolean isLast = recipes.size() == wanted.size() - 1;
    int column = inputColumns.contains(point) && !isLast ? inputColumns.indexOf(point) : add(point);
    return switch (part) {
      case "1", "2", "3" -> new Coordinate(column, Integer.parseInt(part) - 1, false);
      case "y", "lat", "latitude" -> new Coordinate(column, 1, true);
      case "z" -> new Coordinate(column, 2, true);
      default -> new Coordinate(column, 0, true);
    };
  }

  private int add(String column) {
    inputColumns.add(column);
    return inputColumns.size() - 1;
  }
}
