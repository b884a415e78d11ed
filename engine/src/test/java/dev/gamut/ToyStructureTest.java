package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.query.Budget;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.storage.SectionSet;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.SegmentDraft;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.structure.all.Structures;
import dev.gamut.layout.SectionType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Follows the recipe for a new structure in {@code docs/architecture.md}. */
class ToyStructureTest extends WithIndexes {
  private record ToySection(int code, int version, boolean required, String label)
      implements SectionType {}

  /** Stores each color's count, and so answers a query that has no bounds. */
  private static final class Totals extends StructureFormat {
    private static final SectionType COUNTS =
        new ToySection(30 * SectionType.CODES_PER_STRUCTURE, 1, false, "totals.counts");

    Totals() {
      super("totals", 1, List.of(COUNTS));
    }

    @Override
    public boolean isDefault(int axisCount, boolean geo) {
      return true;
    }

    @Override
    public void write(SegmentDraft draft, Consumer<SectionSet> sink) {
      SectionBuffer counts = new SectionBuffer();
      Arrays.stream(draft.frequencies()).forEach(counts::appendInt);
      sink.accept(new SectionSet().add(COUNTS, 0, counts));
    }

    @Override
    public Function<Workspace, Searcher> open(List<Segment> segments, Settings settings) {
      List<Section> counts = segments.stream().map(s -> s.sections().get(COUNTS, 0)).toList();
      return work -> new TotalsSearcher(counts, work);
    }
  }

  private record TotalsSearcher(List<Section> counts, Workspace work) implements Searcher {
    @Override
    public String obstacle() {
      return work.obstacleToBoxes(0) == null ? null : "it takes no bounds";
    }

    @Override
    public double estimateNanos(double nanosToBeat) {
      return work.palette().colorCount();
    }

    @Override
    public boolean run(Budget budget) {
      Tally tally = work.beginTally();
      for (int rank = 0; rank < work.palette().colorCount(); rank++) {
        tally.addCount(rank, counts.get(work.segment()).getInt(rank * Integer.BYTES));
      }
      tally.drain(work.palette(), work.result);
      return true;
    }
  }

  @Test
  void aNewStructureIsBuiltStoredAndChosen() throws IOException {
    List<StructureFormat> others = new ArrayList<>(Structures.CATALOG.others());
    others.add(new Totals());
    Catalog catalog = new Catalog(Structures.CATALOG.base(), others);
    DataSet data = DataSet.uniform(1, 5000, 2, DataSet.Coloring.MANY, DataSet.Weighting.NONE);
    Path path = write(data.builder().catalog(catalog));
    long[][] everything = {{Long.MIN_VALUE, Long.MAX_VALUE}, {Long.MIN_VALUE, Long.MAX_VALUE}};

    IndexReader reader = IndexReader.open(MappedFile.open(path), true, catalog);
    try (ColorIndex index = new ColorIndex("the toy", reader, false)) {
      QueryCursor cursor = index.newCursor();
      assertThat(DataSet.rows(index, cursor.histogram())).isEqualTo(data.scan(everything));
      assertThat(cursor.explain()).startsWith("totals");
      assertThat(cursor.atMost(0, 1000).histogram().explain()).startsWith("tree");
    }

    try (ColorIndex without = ColorIndex.open(path)) {
      QueryCursor cursor = without.newCursor();
      assertThat(DataSet.rows(without, cursor.histogram())).isEqualTo(data.scan(everything));
      assertThat(cursor.explain()).doesNotContain("totals");
    }
  }
}
