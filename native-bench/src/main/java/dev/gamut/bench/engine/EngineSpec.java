package dev.gamut.bench.engine;

import dev.gamut.Structure;
import dev.gamut.bench.query.Geometry;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An engine as named on the command line: a family, and for Gamut the structures added to and
 * dropped from the defaults, the grid's bytes a point, and perhaps a structure that is forced.
 */
public record EngineSpec(
    Family family,
    List<Structure> with,
    List<Structure> without,
    @Nullable Integer gridBytes,
    @Nullable Structure forced)
    implements Serializable {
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
        case DUCKDB -> geometry == Geometry.BOXES;
        case KD, LUCENE -> geometry != Geometry.EUCLIDEAN;
        case LUCENE_QUERY -> geometry == Geometry.GLOBE;
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final String DROP = "no-";
  private static final String GRID_BYTES = "grid-bytes=";
  private static final int MAX_GRID_BYTES = 256;

  /** Reads a name as {@link #toString} writes it, or throws IllegalArgumentException. */
  public static EngineSpec parse(String name) {
    for (Family family : Family.values()) {
      if (family.toString().equals(name)) {
        return new EngineSpec(family, List.of(), List.of(), null, null);
      }
    }
    String[] fileAndForced = name.split(":", 2);
    List<String> words = List.of(fileAndForced[0].split("\\+", -1));
    if (!words.get(0).equals(Family.GAMUT.toString())) {
      throw new IllegalArgumentException(
          "unknown engine '"
              + name
              + "'; expected gamut[+STRUCTURE][+no-STRUCTURE][+grid-bytes=N][:STRUCTURE],"
              + " kd, lucene, lucene-query or duckdb");
    }
    List<Structure> with = new ArrayList<>();
    List<Structure> without = new ArrayList<>();
    Integer gridBytes = null;
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith(GRID_BYTES)) {
        gridBytes = parseGridBytes(word.substring(GRID_BYTES.length()));
      } else if (word.startsWith(DROP)) {
        without.add(Structure.named(word.substring(DROP.length())));
      } else {
        with.add(Structure.named(word));
      }
    }
    return new EngineSpec(
        Family.GAMUT,
        with,
        without,
        gridBytes,
        fileAndForced.length == 1 ? null : Structure.named(fileAndForced[1]));
  }

  private static int parseGridBytes(String number) {
    if (!number.matches("\\d{1,3}") || Integer.parseInt(number) > MAX_GRID_BYTES) {
      throw new IllegalArgumentException(
          "grid-bytes must be 0 to %d, found '%s'".formatted(MAX_GRID_BYTES, number));
    }
    return Integer.parseInt(number);
  }

  GamutFile.Recipe recipe() {
    return new GamutFile.Recipe(Set.copyOf(with), Set.copyOf(without), gridBytes);
  }

  @Override
  public String toString() {
    StringBuilder name = new StringBuilder(family.toString());
    with.forEach(structure -> name.append('+').append(structure));
    without.forEach(structure -> name.append('+').append(DROP).append(structure));
    if (gridBytes != null) {
      name.append('+').append(GRID_BYTES).append(gridBytes);
    }
    return forced == null ? name.toString() : name + ":" + forced;
  }
}
