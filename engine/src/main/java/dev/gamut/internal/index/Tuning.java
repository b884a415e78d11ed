package dev.gamut.internal.index;

import dev.gamut.internal.box.BoxTuning;
import dev.gamut.internal.capped.CappedTuning;
import dev.gamut.internal.grid.GridTuning;
import dev.gamut.internal.halfspace.HalfspaceTuning;

/** The structures' parameters. Tests shrink them, to reach every level with few points. */
public record Tuning(
    GridTuning grid, CappedTuning capped, BoxTuning box, HalfspaceTuning halfspace) {
  public static final Tuning DEFAULT =
      new Tuning(
          GridTuning.DEFAULT, CappedTuning.DEFAULT, BoxTuning.DEFAULT, HalfspaceTuning.DEFAULT);

  public Tuning withGrid(GridTuning grid) {
    return new Tuning(grid, capped, box, halfspace);
  }

  public Tuning withCapped(CappedTuning capped) {
    return new Tuning(grid, capped, box, halfspace);
  }

  public Tuning withBox(BoxTuning box) {
    return new Tuning(grid, capped, box, halfspace);
  }

  public Tuning withHalfspace(HalfspaceTuning halfspace) {
    return new Tuning(grid, capped, box, halfspace);
  }
}
