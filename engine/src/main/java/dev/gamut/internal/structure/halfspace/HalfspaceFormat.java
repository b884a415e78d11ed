package dev.gamut.internal.structure.halfspace;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.colortree.LinkedStructure;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.layout.SectionKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** {@code halfspace-ordered} or {@code halfspace-sampled}. */
public final class HalfspaceFormat extends StructureFormat {
  private final Method method;
  private final HalfspaceTuning tuning;

  public HalfspaceFormat(Method method, HalfspaceTuning tuning) {
    super(
        "halfspace-" + method.label(),
        2,
        method == Method.ORDERED
            ? SectionKind.range(
                SectionKind.HALFSPACE_ORDERED_HEAD, SectionKind.HALFSPACE_ORDERED_PAGES)
            : SectionKind.range(
                SectionKind.HALFSPACE_SAMPLED_HEAD, SectionKind.HALFSPACE_SAMPLED_PAGES));
    this.method = method;
    this.tuning = tuning;
  }

  private static Halfspaces pruned(SegmentDraft draft) {
    return draft.shared(
        Halfspaces.class, () -> new Halfspaces(draft.points(), draft.settings().siteFormat()));
  }

  @Override
  public boolean isLimited() {
    return true;
  }

  @Override
  public double likelyBytes(SegmentDraft draft, long maxBytes) {
    return pruned(draft).bytes(method, tuning);
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    pruned(draft).write(method, tuning, draft.settings().seed(), sections(), sink);
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    List<LinkedStructure> structures = LinkedStructure.openAll(segments, sections(), 1);
    return work -> new HalfspaceSearch(structures, work, settings.siteFormat());
  }
}
