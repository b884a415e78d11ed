package dev.gamut.internal.index;

import dev.gamut.internal.capped.Capped;
import dev.gamut.internal.dominance.Dominance;
import dev.gamut.internal.grid.Grid;
import dev.gamut.internal.query.LinkedStructure;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.strips.Strips;
import dev.gamut.internal.tree.Tree;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionKind;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One spatial part of an index, with the structures that can be read for it. Thread-safe. */
public record Segment(
    Palette palette,
    Tree tree,
    @Nullable Grid grid,
    @Nullable Capped capped,
    @Nullable Strips strips,
    Map<StructureKind, LinkedStructure> reporters) {
  static Segment read(SectionSource sections, Schema schema, Set<StructureKind> usable) {
    Palette palette = new Palette(sections.get(SectionKind.PALETTE, 0));
    if (palette.pointCount() > schema.settings().segmentPoints()
        || palette.colorCount() > schema.colorCount()) {
      throw LayoutException.corrupt(
          "section palette",
          "counts within the schema's",
          palette.pointCount() + " points and " + palette.colorCount() + " colors");
    }
    Map<StructureKind, LinkedStructure> reporters = new EnumMap<>(StructureKind.class);
    for (StructureKind kind : usable) {
      if (kind.onlyReports()) {
        reporters.put(
            kind,
            new LinkedStructure(
                sections,
                kind.head(),
                kind == StructureKind.BOX
                    ? schema.axisCount()
                    : kind.takesHalfspaces() ? 1 : Dominance.AXES));
      }
    }
    return new Segment(
        palette,
        new Tree(sections, palette.pointCount(), schema.axisCount()),
        usable.contains(StructureKind.GRID)
            ? new Grid(sections, schema.axisCount(), palette.colorCount(), schema.weighted())
            : null,
        usable.contains(StructureKind.CAPPED) ? new Capped(sections, palette.colorCount()) : null,
        usable.contains(StructureKind.STRIPS)
            ? new Strips(sections, palette.pointCount(), schema.axisCount())
            : null,
        reporters);
  }
}
