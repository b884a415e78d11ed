package dev.gamut.internal.index.admin;

import dev.gamut.Structure;
import java.util.List;
import java.util.Set;

/**
 * What a file holds.
 *
 * @param gridBytes the most bytes a point that the grid was allowed for its tables
 * @param outdated the structures that this release skips until the file is rebuilt
 * @param parts the bytes of each kind of section, and of the rest; they add up to the file
 */
public record IndexReport(
    int formatVersion,
    long fileBytes,
    long pointCount,
    int segmentCount,
    long seed,
    int gridBytes,
    Set<Structure> outdated,
    List<Part> parts) {
  /** A named share of the file. */
  public record Part(String name, long bytes) {}
}
