package dev.gamut.tools.starter;

import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.input.records.ColumnSample;
import dev.gamut.tools.input.records.PointCell;
import dev.gamut.tools.input.records.TableSample;
import dev.gamut.tools.value.CellKind;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that could be chosen.
 *
 * @param typed what a flag would call it: its name, or else its number, or else null
 * @param values its first ones that are not missing
 */
record Candidate(String name, @Nullable String typed, ColumnKind kind, List<String> values) {
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?is:(.*[^\\p{L}])?(id|uuid|index|zip|code))|.*\\p{Ll}I[dD]");

  static List<Candidate> allOf(TableSample sample) {
    List<Candidate> all = new ArrayList<>();
    for (ColumnSample column : sample.columns()) {
      List<String> values =
          column.values().stream()
              .map(TypedText::trim)
              .filter(value -> !CellKind.isMissing(value))
              .toList();
      String number =
          sample.layout() == TableSample.Layout.NUMBERED ? Integer.toString(all.size() + 1) : null;
      String typed = canBeTyped(column.name()) ? column.name() : number;
      all.add(new Candidate(column.name(), typed, ColumnKind.of(column, values), values));
    }
    return all;
  }

  /** Commas, colons and equals signs have a meaning in {@code --axes}, and dashes start flags. */
  private static boolean canBeTyped(String name) {
    return name.matches("[^,\"\0-][^,\"\0]*")
        && !TextInput.isUndecodable(name)
        && AxisChoice.parse(name, column -> false).equals(new AxisChoice(name, name, null));
  }

  /** Only for a column that can be typed. */
  String argument() {
    return Objects.requireNonNull(typed);
  }

  boolean isIdentifier() {
    return IDENTIFIER.matcher(name).matches();
  }

  long distinctCount() {
    return values.stream().distinct().count();
  }

  boolean holdsNumbersBetween(int least, int most) {
    return kind.isNumber() && values.stream().allMatch(value -> isBetween(value, least, most));
  }

  /** The points of a column of that kind, but for the empty ones. */
  List<PointCell> points() {
    return values.stream()
        .map(value -> Objects.requireNonNull(PointCell.parse(value)))
        .filter(point -> !point.numbers().isEmpty())
        .toList();
  }

  static boolean isBetween(String value, int least, int most) {
    BigDecimal number = Numbers.parsePlain(value.replace(',', '.'));
    return number != null && number.doubleValue() >= least && number.doubleValue() <= most;
  }
}
