package dev.gamut.internal.structure.grid;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.layout.SectionKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The {@code grid}. */
public final class GridFormat extends StructureFormat {
  private final GridTuning tuning;

  public GridFormat(GridTuning tuning) {
    super("grid", 1, SectionKind.range(SectionKind.GRID_GROUPS, SectionKind.GRID_COLORS));
    this.tuning = tuning;
  }

  @Override
  public boolean isDefault(int axisCount, boolean geo) {
    return axisCount <= Grid.MAX_AXES;
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    GridWriter writer = new GridWriter(draft.points(), draft.frequencies(), tuning);
    draft.defer(() -> writer.write(draft.settings().gridBytes(), sink));
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    Grid[] grids =
        segments.stream()
            .map(segment -> new Grid(segment, settings.axes().size()))
            .toArray(Grid[]::new);
    return work -> new GridSearch(grids, work);
  }
}
