package dev.gamut.internal.index;

import dev.gamut.internal.grid.GridTuning;

/** The structures' parameters. Tests shrink them, to reach every level with few points. */
public record Tuning(GridTuning grid) {
  public static final Tuning DEFAULT = new Tuning(GridTuning.DEFAULT);

  public Tuning withGrid(GridTuning grid) {
    return new Tuning(grid);
  }
}
