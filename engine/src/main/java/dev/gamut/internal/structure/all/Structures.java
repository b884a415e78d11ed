package dev.gamut.internal.structure.all;

import dev.gamut.internal.box.BoxFormat;
import dev.gamut.internal.box.BoxTuning;
import dev.gamut.internal.capped.CappedFormat;
import dev.gamut.internal.capped.CappedTuning;
import dev.gamut.internal.colortree.Method;
import dev.gamut.internal.dominance.DominanceFormat;
import dev.gamut.internal.grid.GridFormat;
import dev.gamut.internal.grid.GridTuning;
import dev.gamut.internal.halfspace.HalfspaceFormat;
import dev.gamut.internal.halfspace.HalfspaceTuning;
import dev.gamut.internal.strips.StripsFormat;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.tree.TreeFormat;
import java.util.List;

/** The structures of this release. */
public final class Structures {
  public static final Catalog CATALOG =
      new Catalog(
          new TreeFormat(),
          List.of(
              new GridFormat(GridTuning.DEFAULT),
              new StripsFormat(),
              new DominanceFormat(Method.SAMPLED, DominanceFormat.SCAN_POINTS),
              new DominanceFormat(Method.ORDERED, DominanceFormat.SCAN_POINTS),
              new BoxFormat(BoxTuning.DEFAULT),
              new HalfspaceFormat(Method.SAMPLED, HalfspaceTuning.DEFAULT),
              new HalfspaceFormat(Method.ORDERED, HalfspaceTuning.DEFAULT),
              new CappedFormat(CappedTuning.DEFAULT)));

  private Structures() {}
}
