package dev.gamut.internal.structure.tree;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.query.PointColors;
import dev.gamut.internal.query.PointColorsWriter;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.wordram.PredecessorWriter;
import dev.gamut.layout.SectionKind;
import org.jspecify.annotations.Nullable;

/**
 * The points of a {@link Tree} on one axis, in the order of their keys. Each leaf's points are at
 * the same positions as in the tree, where they are in the order of their colors. Thread-safe.
 *
 * @param keys a predecessor structure
 */
record Line(Section keys, PointColors colors) {
  /** Null for a segment that has none. */
  static @Nullable Line find(SectionSource sections) {
    Section keys = sections.find(SectionKind.TREE_KEYS, 0);
    Section colors = sections.find(SectionKind.TREE_LINE, 0);
    return keys == null || colors == null ? null : new Line(keys, new PointColors(colors));
  }

  /** For points in key order. */
  static SectionSet encode(Points points) {
    return new SectionSet()
        .add(SectionKind.TREE_KEYS, 0, PredecessorWriter.encode(points.keys(0)))
        .add(SectionKind.TREE_LINE, 0, PointColorsWriter.encode(points, 0));
  }
}
