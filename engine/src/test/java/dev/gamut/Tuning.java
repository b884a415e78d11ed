package dev.gamut;

import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.internal.structure.box.BoxFormat;
import dev.gamut.internal.structure.box.BoxTuning;
import dev.gamut.internal.structure.capped.CappedFormat;
import dev.gamut.internal.structure.capped.CappedTuning;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.cube.CubeFormat;
import dev.gamut.internal.structure.cube.CubeTuning;
import dev.gamut.internal.structure.dominance.DominanceFormat;
import dev.gamut.internal.structure.grid.GridFormat;
import dev.gamut.internal.structure.grid.GridTuning;
import dev.gamut.internal.structure.halfspace.HalfspaceFormat;
import dev.gamut.internal.structure.halfspace.HalfspaceTuning;

/**
 * The shipped structures with other parameters. Tests shrink them, to reach every level with few
 * points.
 */
public record Tuning(Catalog catalog) {
  public static final Tuning DEFAULT = new Tuning(Structures.CATALOG);

  private Tuning with(StructureFormat format) {
    return new Tuning(
        new Catalog(
            catalog.base(),
            catalog.others().stream()
                .map(old -> old.number() == format.number() ? format : old)
                .toList()));
  }

  public Tuning withGrid(GridTuning grid) {
    return with(new GridFormat(grid));
  }

  public Tuning withCube(CubeTuning cube) {
    return with(new CubeFormat(cube));
  }

  public Tuning withCapped(CappedTuning capped) {
    return with(new CappedFormat(capped));
  }

  /** For the dominance structures too. */
  public Tuning withBox(BoxTuning box) {
    return with(new BoxFormat(box))
        .with(new DominanceFormat(Method.ORDERED, box.colorNodePoints()))
        .with(new DominanceFormat(Method.SAMPLED, box.colorNodePoints()));
  }

  public Tuning withHalfspace(HalfspaceTuning halfspace) {
    return with(new HalfspaceFormat(Method.ORDERED, halfspace))
        .with(new HalfspaceFormat(Method.SAMPLED, halfspace));
  }

  public void applyTo(IndexBuilder builder) {
    builder.catalog(catalog);
  }
}
