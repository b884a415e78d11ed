package dev.gamut.bench.engine;

import dev.gamut.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An engine as named on the command line: a family, and for Gamut the structures added to and
 * dropped from the defaults, and perhaps one that is forced.
 */
public record EngineSpec(
    Family family, List<Structure> with, List<Structure> without, @Nullable Structure forced) {
  /** The implementations. */
  public enum Family {
    GAMUT,
    KD,
    LUCENE,
    DUCKDB;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final String DROP = "no-";

  /** Reads a name as {@link #toString} writes it, or throws IllegalArgumentException. */
  public static EngineSpec parse(String name) {
    for (Family family : Family.values()) {
      if (family.toString().equals(name)) {
        return new EngineSpec(family, List.of(), List.of(), null);
      }
    }
    String[] fileAndForced = name.split(":", 2);
    List<String> words = List.of(fileAndForced[0].split("\\+", -1));
    if (!words.get(0).equals(Family.GAMUT.toString())) {
      throw new IllegalArgumentException(
          "unknown engine '"
              + name
              + "'; expected gamut[+STRUCTURE][+no-STRUCTURE][:STRUCTURE], kd, lucene or duckdb");
    }
    List<Structure> with = new ArrayList<>();
    List<Structure> without = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      boolean dropped = word.startsWith(DROP);
      (dropped ? without : with)
          .add(Structure.named(dropped ? word.substring(DROP.length()) : word));
    }
    return new EngineSpec(
        Family.GAMUT,
        with,
        without,
        fileAndForced.length == 1 ? null : Structure.named(fileAndForced[1]));
  }

  @Override
  public String toString() {
    StringBuilder name = new StringBuilder(family.toString());
    with.forEach(structure -> name.append('+').append(structure));
    without.forEach(structure -> name.append('+').append(DROP).append(structure));
    return forced == null ? name.toString() : name + ":" + forced;
  }
}
