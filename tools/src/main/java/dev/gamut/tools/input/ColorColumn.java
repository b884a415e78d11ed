package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import dev.gamut.tools.message.BadValueException;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.value.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Colors exactly as typed, each distinct name held once. */
final class ColorColumn {
  /** The engine's limit, checked here so that a long read does not come before the refusal. */
  private static final int MAX_NAME_BYTES = 65_535;

  private final Map<String, Integer> idsByName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntegerColumn ids;
  private long size;

  ColorColumn(ColumnStore store) {
    ids = store.newColumn(Integer.SIZE);
  }

  void add(String name) {
    Integer id = idsByName.get(name);
    if (id == null) {
      if (TextInput.isUndecodable(name)) {
        throw new BadValueException("is not valid in its encoding; " + CodePage.ADVICE);
      }
      if (name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
        throw new BadValueException(
            "is longer than the "
                + Messages.count(MAX_NAME_BYTES, "byte")
                + " that a color can have");
      }
      id = names.size();
      names.add(name);
      idsByName.put(name, id);
    }
    ids.set(size++, id);
  }

  String get(long row) {
    return names.get((int) ids.get(row));
  }

  int colorCount() {
    return names.size();
  }

  /** Merging such colors would reinterpret them, but a user would not expect two rows for them. */
  void warnOfLookalikes(String column, Consumer<String> warnings) {
    Map<String, String> namesByAppearance = new HashMap<>();
    for (String name : names) {
      String appearance = Text.appearance(name);
      if (appearance.equals(name)) {
        continue;
      }
      String twin =
          idsByName.containsKey(appearance) ? appearance : namesByAppearance.put(appearance, name);
      if (twin != null) {
        warnings.accept(
            "column %s: %s and %s are separate colors that differ only in padding or Unicode form; --trim drops padding"
                .formatted(column, Messages.quote(twin), Messages.quote(name)));
        return;
      }
    }
  }
}
