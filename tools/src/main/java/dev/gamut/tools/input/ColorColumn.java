package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.input.bytes.CodePage;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Numbers;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Colors exactly as typed, each distinct name held once. */
final class ColorColumn {
  /** The engine's limit, checked here so that a long read does not come before the refusal. */
  private static final int MAX_NAME_BYTES = 65_535;

  /** Past this, a name such as 12e4567 is rather a hexadecimal key than a number. */
  private static final int MAX_NUMBER_SCALE = 30;

  private final Map<String, Integer> idsByName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntegerColumn ids;
  private long size;

  ColorColumn(ColumnStore store) {
    ids = store.newColumn(Integer.SIZE);
  }

  /** Refuses a name that no color can have, as {@link #idOf} would. */
  void check(String name) {
    if (idsByName.containsKey(name)) {
      return;
    }
    if (TextInput.isUndecodable(name)) {
      throw new BadValueException("is not valid in its encoding; " + CodePage.ADVICE);
    }
    if (name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
      throw new BadValueException(
          "is longer than the "
              + Messages.count(MAX_NAME_BYTES, "byte")
              + " that a color can have");
    }
  }

  /** The number to {@link #add} for a name, which from now on is one of the colors. */
  int idOf(String name) {
    Integer id = idsByName.get(name);
    if (id == null) {
      check(name);
      id = names.size();
      names.add(name);
      idsByName.put(name, id);
    }
    return id;
  }

  void add(int id) {
    ids.set(size++, id);
  }

  long size() {
    return size;
  }

  int id(long row) {
    return (int) ids.get(row);
  }

  String get(long row) {
    return names.get(id(row));
  }

  /** One more than the greatest id. */
  int idCount() {
    return names.size();
  }

  /** The colors of the rows other than these. */
  int countWithout(RowSet dropped) {
    if (dropped.isEmpty()) {
      return names.size();
    }
    BitSet used = new BitSet();
    for (long row = 0; row < size; row++) {
      if (!dropped.contains(row)) {
        used.set(id(row));
      }
    }
    return used.cardinality();
  }

  boolean anyHasBackslash() {
    return names.stream().anyMatch(name -> name.indexOf('\\') >= 0);
  }

  /** Merging such colors would reinterpret them, but a user would not expect two rows for them. */
  void warnOfLookalikes(String column, Consumer<String> warnings) {
    String difference = "padding or Unicode form; --trim drops padding";
    String twins = firstTwins(TypedText::appearance);
    if (twins == null) {
      difference = "how they spell a number";
      twins = firstTwins(ColorColumn::plainestNumber);
    }
    if (twins != null) {
      warnings.accept(
          "column %s: %s are separate colors that differ only in %s"
              .formatted(column, twins, difference));
    }
  }

  /** Words the first two names that have the same normal form. */
  private @Nullable String firstTwins(UnaryOperator<String> normalForm) {
    Map<String, String> namesByForm = new HashMap<>();
    for (String name : names) {
      String form = normalForm.apply(name);
      if (form.equals(name)) {
        continue;
      }
      String twin = idsByName.containsKey(form) ? form : namesByForm.put(form, name);
      if (twin != null) {
        return Messages.quote(twin) + " and " + Messages.quote(name);
      }
    }
    return null;
  }

  /** 7 for 7.0, 7,0, 007 or 7e0. A name that is no number stays as it is. */
  private static String plainestNumber(String name) {
    String text = TypedText.trim(name);
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      return name;
    }
    BigDecimal value = Numbers.parseEitherWay(text);
    return value == null || Math.abs(value.scale()) > MAX_NUMBER_SCALE
        ? name
        : value.stripTrailingZeros().toPlainString();
  }
}
