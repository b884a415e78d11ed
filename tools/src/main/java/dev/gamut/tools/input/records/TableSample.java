package dev.gamut.tools.input.records;

import java.util.List;

/** The columns that the start of an input seems to have. */
public record TableSample(Layout layout, List<ColumnSample> columns) {
  /** What, beside a name, can choose a column. */
  public enum Layout {
    NAMED,
    /** Its position, from 1. */
    NUMBERED,
    /** {@code --geo}, which takes the geometry of GeoJSON. */
    FEATURES
  }
}
