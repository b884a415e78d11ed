package dev.gamut.internal.structure.box;

import dev.gamut.internal.build.points.Points;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.dominance.Dominance;
import dev.gamut.layout.SectionKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** {@code box}. */
public final class BoxFormat extends StructureFormat {
  private static final int QUICK_TO_PRUNE = 250_000;

  private final BoxTuning tuning;

  public BoxFormat(BoxTuning tuning) {
    super("box", Dominance.AXES, SectionKind.range(SectionKind.BOX_HEAD, SectionKind.BOX_PAGES));
    this.tuning = tuning;
  }

  @Override
  public boolean isLimited() {
    return true;
  }

  @Override
  public double likelyBytes(SegmentDraft draft, long maxBytes) {
    Points points = draft.points();
    int colorCount = draft.frequencies().length;
    double least = BoxSize.bytes(points.size(), points.axisCount(), colorCount, 0, tuning);
    // Pruning eight times takes long on many points, so it is skipped if it cannot change the
    // outcome.
    if (least > (double) maxBytes && points.size() > QUICK_TO_PRUNE) {
      return least;
    }
    int minima =
        IntStream.range(0, 1 << Dominance.AXES)
            .map(orientation -> new Dominance(points, orientation).minimaCount())
            .max()
            .orElseThrow();
    return BoxSize.bytes(points.size(), points.axisCount(), colorCount, minima, tuning);
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    RangeTreeWriter.write(draft.points(), tuning, draft.settings().seed(), sections(), sink);
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    List<LinkedStructure> structures =
        LinkedStructure.openAll(segments, sections(), settings.axes().size());
    return work -> new BoxSearch(structures, work);
  }
}
