package dev.gamut.internal.structure.cube;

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

/** The {@code cube}. */
public final class CubeFormat extends StructureFormat {
  private final CubeTuning tuning;

  public CubeFormat(CubeTuning tuning) {
    super(
        "cube",
        CubeLayout.AXES,
        SectionKind.range(SectionKind.CUBE_GROUPS, SectionKind.CUBE_MEMBERS));
    this.tuning = tuning;
  }

  @Override
  public boolean isDefault(int axisCount, boolean geo) {
    return axisCount >= leastAxes();
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    CubeWriter writer = new CubeWriter(sortedGroups(draft, sink), draft.frequencies(), tuning);
    Runnable writing = () -> writer.write(draft.settings().gridBytes(), sink);
    // With weights or more axes, the copies are too large to hold while the base is built.
    if (draft.points().hasWeights() || draft.points().axisCount() > CubeLayout.AXES) {
      writing.run();
    } else {
      draft.defer(writing);
    }
  }

  private List<SortedGroup> sortedGroups(SegmentDraft draft, Consumer<SectionSet> sink) {
    SegmentSorter sorter = new SegmentSorter(draft.points(), draft.frequencies(), tuning);
    sink.accept(sorter.sections());
    return sorter.groups();
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    Cube[] cubes =
        segments.stream()
            .map(segment -> new Cube(segment, settings.axes().size()))
            .toArray(Cube[]::new);
    return work -> new CubeSearch(cubes, work, tuning.fixedRoute());
  }
}
