package dev.gamut.internal.index;

import dev.gamut.internal.capped.CappedTuning;
import dev.gamut.internal.grid.GridTuning;

/** The structures' parameters. Tests shrink them, to reach every level with few points. */
public record Tuning(GridTuning grid, CappedTuning capped) {
  public static final Tuning DEFAULT = new Tuning(GridTuning.DEFAULT, CappedTuning.DEFAULT);

  public Tuning withGrid(GridTuning grid) {
    return new Tuning(grid, capped);
  }

  public Tuning withCapped(CappedTuning capped) {
    return new Tuning(grid, capped);
  }
}
