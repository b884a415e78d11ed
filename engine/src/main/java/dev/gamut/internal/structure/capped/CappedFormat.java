package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.layout.SectionKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code capped}. */
public final class CappedFormat extends StructureFormat {
  private final CappedTuning tuning;

  public CappedFormat(CappedTuning tuning) {
    super(
        "capped",
        Capped.AXES,
        SectionKind.range(SectionKind.CAPPED_COLORS, SectionKind.CAPPED_GRIDS));
    this.tuning = tuning;
  }

  @Override
  public boolean isLimited() {
    return true;
  }

  @Override
  public double likelyBytes(SegmentDraft draft, long maxBytes) {
    double[] frequencies = Arrays.stream(draft.frequencies()).asDoubleStream().toArray();
    return CappedSize.bytes(frequencies, CappedWriter.weightBits(draft.points()), tuning);
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    CappedWriter.write(draft.points(), draft.frequencies(), tuning, sink);
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    List<Capped> structures =
        segments.stream().map(s -> new Capped(s.sections(), s.palette().colorCount())).toList();
    return work -> new CappedSearch(structures, work);
  }
}
