package dev.gamut.internal.structure;

import dev.gamut.internal.storage.SectionSource;
import dev.gamut.layout.SectionType;
import java.util.List;

/**
 * The structure that holds the points and answers every query. Every index has it. It is written
 * last, and so may reorder the draft's points.
 */
public abstract class BaseFormat extends StructureFormat {
  protected BaseFormat(String label, List<SectionType> sections) {
    super(label, 1, sections);
  }

  @Override
  public final boolean isDefault(int axisCount, boolean geo) {
    return true;
  }

  public abstract StoredPoints openPoints(SectionSource sections, int pointCount, int axisCount);
}
