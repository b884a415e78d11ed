package dev.gamut.bench.engine;

import dev.gamut.Structure;
import dev.gamut.bench.query.Geometry;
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
    /** Lucene through its stock geo queries, where {@link #LUCENE} walks the tree itself. */
    LUCENE_QUERY,
    DUCKDB;

    public boolean answers(Geometry geometry) {
      return switch (this) {
        case GAMUT -> true;
        case KD, DUCKDB -> geometry == Geometry.BOXES;
        case LUCENE -> geometry != Geometry.EUCLIDEAN;
        case LUCENE_QUERY -> geometry == Geometry.GLOBE;
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
              + "'; expected gamut[+STRUCTURE][+no-STRUCTURE][:STRUCTURE], kd, lucene,"
              + " lucene-query or duckdb");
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
