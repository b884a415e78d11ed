package dev.gamut.internal.structure.strips;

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

/** The {@code strips}. */
public final class StripsFormat extends StructureFormat {
  public StripsFormat() {
    super("strips", 3, SectionKind.range(SectionKind.STRIPS_RANKS, SectionKind.STRIPS_COLORS));
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    sink.accept(Strips.build(draft.points()));
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    Strips[] strips =
        segments.stream()
            .map(s -> new Strips(s.sections(), s.palette().pointCount(), settings.axes().size()))
            .toArray(Strips[]::new);
    return work -> new StripSearch(strips, work);
  }
}
