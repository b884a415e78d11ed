package dev.gamut.internal.structure.dominance;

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

/** {@code dominance-ordered} or {@code dominance-sampled}. */
public final class DominanceFormat extends StructureFormat {
  /** A node of the color tree with at most this many points is scanned. */
  public static final int SCAN_POINTS = 512;

  /** What the others may take before an orthant query takes over. */
  public static final Searcher.Allowance ALLOWANCE = new Searcher.Allowance(1500, 300);

  private final Method method;
  private final int scanPoints;

  public DominanceFormat(Method method, int scanPoints) {
    super(
        "dominance-" + method.label(),
        Dominance.AXES,
        method == Method.ORDERED
            ? SectionKind.range(
                SectionKind.DOMINANCE_ORDERED_HEAD, SectionKind.DOMINANCE_ORDERED_PAGES)
            : SectionKind.range(
                SectionKind.DOMINANCE_SAMPLED_HEAD, SectionKind.DOMINANCE_SAMPLED_PAGES));
    this.method = method;
    this.scanPoints = scanPoints;
  }

  private static Dominance pruned(SegmentDraft draft) {
    return draft.shared(
        Dominance.class, () -> new Dominance(draft.points(), draft.settings().orientation()));
  }

  @Override
  public boolean isOriented() {
    return true;
  }

  @Override
  public boolean isLimited() {
    return true;
  }

  @Override
  public double likelyBytes(SegmentDraft draft, long maxBytes) {
    return Dominance.bytes(
        method, pruned(draft).minimaCount(), draft.frequencies().length, scanPoints);
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    pruned(draft).write(method, scanPoints, draft.settings().seed(), sections(), sink);
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    List<LinkedStructure> structures =
        LinkedStructure.openAll(segments, sections(), Dominance.AXES);
    return work -> new OrthantReporter(structures, work, settings.orientation());
  }
}
