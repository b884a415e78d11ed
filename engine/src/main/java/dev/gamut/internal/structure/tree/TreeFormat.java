package dev.gamut.internal.structure.tree;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.BaseFormat;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StoredPoints;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.layout.SectionKind;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The {@code tree}. */
public final class TreeFormat extends BaseFormat {
  public TreeFormat() {
    super("tree", SectionKind.range(SectionKind.TREE_NODES, SectionKind.TREE_LINE));
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    sink.accept(TreeWriter.build(draft.points(), draft.frequencies(), draft.idOfRank()));
  }

  @Override
  public StoredPoints openPoints(SectionSource sections, int pointCount, int axisCount) {
    return new Tree(sections, pointCount, axisCount);
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    Tree[] trees = segments.stream().map(segment -> (Tree) segment.points()).toArray(Tree[]::new);
    return work -> new TreeSearcher(trees, work);
  }
}
