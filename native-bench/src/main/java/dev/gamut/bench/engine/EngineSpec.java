package dev.gamut.bench.engine;

import dev.gamut.Structure;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An engine as named on the command line: a family, and for Gamut perhaps a forced structure. */
public record EngineSpec(Family family, @Nullable Structure forced) {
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

  private static final String FORCING_PREFIX = Family.GAMUT + ":";

  /** Reads a name as {@link #toString} writes it, or throws IllegalArgumentException. */
  public static EngineSpec parse(String name) {
    if (name.startsWith(FORCING_PREFIX)) {
      return new EngineSpec(Family.GAMUT, Structure.named(name.substring(FORCING_PREFIX.length())));
    }
    for (Family family : Family.values()) {
      if (family.toString().equals(name)) {
        return new EngineSpec(family, null);
      }
    }
    throw new IllegalArgumentException(
        "unknown engine '" + name + "'; expected gamut, gamut:STRUCTURE, kd, lucene or duckdb");
  }

  @Override
  public String toString() {
    return forced == null ? family.toString() : FORCING_PREFIX + forced;
  }
}
