package dev.gamut.internal.structure.tree;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.PointSource;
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
import org.jspecify.annotations.Nullable;

/** {@code shapes}: the tree's walk, with less to do on a shape's rim and inside it. */
public final class ShapesFormat extends StructureFormat {
  public ShapesFormat() {
    super("shapes", 2, SectionKind.range(SectionKind.SHAPES_HEAD, SectionKind.SHAPES_ROWS));
  }

  @Override
  public boolean isDefault(int axisCount, boolean geo) {
    return geo;
  }

  @Override
  public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
    draft.afterBase(() -> ShapesWriter.write(draft, sink));
  }

  @Override
  public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
    Tree[] trees =
        segments.stream()
            .map(segment -> ((Tree) segment.points()).withShapes(segment))
            .toArray(Tree[]::new);
    return work -> new ShapesSearcher(new TreeSearcher(trees, work), work);
  }

  private record ShapesSearcher(TreeSearcher tree, Workspace work) implements Searcher {
    @Override
    public @Nullable String obstacle() {
      return null;
    }

    /**
     * On a shape it beats the plain tree, and watches its budget as that does. On a box it adds
     * nothing.
     */
    @Override
    public double estimateNanos(double nanosToBeat) {
      prepare();
      return work.region.shape() == null ? NEVER : 0;
    }

    @Override
    public void prepare() {
      tree.prepare();
    }

    @Override
    public boolean run(Budget budget) {
      return tree.run(budget);
    }

    @Override
    public double estimateSumNanos() {
      return work.region.shape() == null ? NEVER : Math.nextDown(tree.estimateSumNanos());
    }

    @Override
    public boolean sum() {
      return tree.sum();
    }

    @Override
    public PointSource points() {
      return tree.points();
    }
  }
}
