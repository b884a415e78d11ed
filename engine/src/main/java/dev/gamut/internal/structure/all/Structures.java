package dev.gamut.internal.structure.all;

import dev.gamut.internal.structure.Catalog;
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
import dev.gamut.internal.structure.strips.StripsFormat;
import dev.gamut.internal.structure.tree.ShapesFormat;
import dev.gamut.internal.structure.tree.TreeFormat;
import java.util.List;

/** The structures of this release. */
public final class Structures {
  public static final Catalog CATALOG =
      new Catalog(
          new TreeFormat(),
          List.of(
              new GridFormat(GridTuning.DEFAULT),
              new CubeFormat(CubeTuning.DEFAULT),
              new ShapesFormat(),
              new StripsFormat(),
              new DominanceFormat(Method.SAMPLED, DominanceFormat.SCAN_POINTS),
              new DominanceFormat(Method.ORDERED, DominanceFormat.SCAN_POINTS),
              new BoxFormat(BoxTuning.DEFAULT),
              new HalfspaceFormat(Method.SAMPLED, HalfspaceTuning.DEFAULT),
              new HalfspaceFormat(Method.ORDERED, HalfspaceTuning.DEFAULT),
              new CappedFormat(CappedTuning.DEFAULT)));

  private Structures() {}
}
