package dev.gamut.tools.input.records;

import dev.gamut.tools.input.bytes.Windows1252;
import dev.gamut.tools.value.TypedText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A place in the objects of a JSON input, and the wanted columns that it can stand for. */
final class JsonKey {
  /** Some files have new keys in every object. */
  private static final int MAX_REMEMBERED = 10_000;

  private final List<String> wanted;
  private final String name;
  private final String prefix;
  private final int depth;
  private final int[] columns;
  private final boolean leadsOn;
  private final Map<String, JsonKey> children = new LinkedHashMap<>();
  private boolean heldObject;

  /**
   * The place of a whole object.
   *
   * @param depth where two keys fit a column, the one that is less deep has it
   */
  JsonKey(List<String> wanted, int depth) {
    this.wanted = wanted;
    this.depth = depth;
    name = "";
    prefix = "";
    columns = new int[0];
    leadsOn = true;
  }

  private JsonKey(JsonKey parent, String key) {
    wanted = parent.wanted;
    depth = parent.depth + 1;
    name = parent.prefix + Windows1252.decode(key);
    prefix = name + ".";
    columns = IntStream.range(0, wanted.size()).filter(i -> isCalled(wanted.get(i))).toArray();
    leadsOn = wanted.stream().anyMatch(this::isOnTheWayTo);
  }

  JsonKey child(String key) {
    JsonKey child = children.get(key);
    if (child == null) {
      child = new JsonKey(this, key);
      if (children.size() < MAX_REMEMBERED) {
        children.put(key, child);
      }
    }
    return child;
  }

  /** The keys that lead here, joined by dots. */
  String name() {
    return name;
  }

  int depth() {
    return depth;
  }

  /** The wanted columns that have this name, but for case and padding. */
  int[] columns() {
    return columns;
  }

  /** Whether a wanted column may lie inside the value. */
  boolean leadsOn() {
    return leadsOn;
  }

  /** The lowest has the column. As in a header, the exact name outranks one in another case. */
  int rank(int column) {
    return 2 * depth + (name.equals(wanted.get(column)) ? 0 : 1);
  }

  void noteObject() {
    heldObject = true;
  }

  /** The names below this place that the input has shown, with a star for an unread object. */
  Stream<String> shownNames() {
    return children.values().stream()
        .flatMap(
            child ->
                child.children.isEmpty()
                    ? Stream.of(child.heldObject ? child.prefix + "*" : child.name)
                    : child.shownNames());
  }

  private boolean isCalled(String column) {
    return TypedText.find(column, List.of(name)).length > 0;
  }

  private boolean isOnTheWayTo(String column) {
    return IntStream.range(0, column.length())
        .anyMatch(at -> column.charAt(at) == '.' && isCalled(column.substring(0, at)));
  }
}
