package dev.gamut.internal.index.merge;

import dev.gamut.internal.build.staging.Partition;
import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.IndexWriter;
import dev.gamut.internal.index.Rows;
import dev.gamut.internal.index.Schema;
import dev.gamut.internal.index.SizeLimit;
import dev.gamut.internal.index.WeightSums;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.layout.SectionEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the kept rows of some files as one, copying the segments that it can. */
public final class IndexMerger {
  private final List<KeptSegment> kept = new ArrayList<>();
  private final MergedNames names = new MergedNames();
  private final Settings settings;
  private final boolean weighted;

  /** The largest segment that is built here. It leaves half the heap to the application. */
  private final int maxBuiltPoints;

  private IndexMerger(List<MergeInput> inputs) {
    settings = MergedSettings.of(inputs);
    weighted = inputs.stream().anyMatch(input -> input.schema().weighted());
    maxBuiltPoints =
        (int)
            Math.min(
                settings.segmentPoints(),
                IndexWriter.pointsThatFit(
                    Runtime.getRuntime().maxMemory() / 2, settings.axes().size(), weighted));
    for (MergeInput input : inputs) {
      List<KeptSegment> segments = input.keptSegments();
      kept.addAll(segments);
      names.add(input, segments);
    }
  }

  /** Closes the inputs before the rename, since not every system lets a mapped file be replaced. */
  public static void merge(List<MergeInput> inputs, Path target) throws IOException {
    IndexMerger merger = new IndexMerger(inputs);
    List<Folds.Fold> folds = Folds.plan(merger.kept, merger::canCopy, merger.maxBuiltPoints);
    Schema schema = merger.schemaOf(folds);
    merger.checkWeights();
    IndexWriter.write(
        target,
        schema,
        merger.names.sorted(),
        new SizeLimit(Long.MAX_VALUE),
        share -> {},
        writer -> {
          for (Folds.Fold fold : folds) {
            if (fold.isCopy()) {
              merger.copy(fold.segments().get(0), writer);
            } else {
              merger.build(
                  fold.segments(),
                  writer,
                  Objects.requireNonNull(target.toAbsolutePath().getParent()));
            }
          }
          inputs.forEach(input -> input.reader().close());
        });
  }

  private boolean canCopy(KeptSegment segment) {
    MergeInput input = segment.input();
    Settings own = input.settings();
    return segment.isWhole()
        && own.axes().equals(settings.axes())
        && input.schema().weighted() == weighted
        && own.weightScale() == settings.weightScale()
        && input.reader().searchers().keySet().containsAll(settings.structures())
        && (own.orientation() == settings.orientation()
            || settings.structures().stream().noneMatch(StructureFormat::isOriented));
  }

  private Schema schemaOf(List<Folds.Fold> folds) {
    long rows = folds.stream().mapToLong(Folds.Fold::rowCount).sum();
    long segments =
        folds.stream()
            .mapToLong(
                fold -> fold.isCopy() ? 1 : Partition.segmentCount(fold.rowCount(), maxBuiltPoints))
            .sum();
    Rows.Limits limits = Rows.Limits.OF_FORMAT;
    checkLimit("points", rows, limits.rows());
    checkLimit("segments", segments, Settings.MAX_SEGMENTS);
    checkLimit("colors", names.sorted().size(), limits.colors());
    checkLimit(
        "bytes of color names",
        Integer.BYTES
            + names.sorted().stream().mapToLong(name -> name.length + Integer.BYTES).sum(),
        limits.dictionaryBytes());
    return new Schema(settings, weighted, rows, names.sorted().size(), (int) segments);
  }

  private static void checkLimit(String what, long count, long limit) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "an index holds at most " + limit + " " + what + ", and the merge has " + count);
    }
  }

  /** Sums that fit in each input may overflow together. The rows are read only if they might. */
  private void checkWeights() {
    double bound =
        kept.stream()
            .mapToDouble(
                segment ->
                    segment.weightBound() * new Widening(segment.input(), settings).weightFactor())
            .sum();
    if (bound >= 0x1p62) {
      WeightSums sums = new WeightSums(names::name);
      kept.forEach(
          segment -> forEachRow(segment, (keys, colorId, weight) -> sums.add(colorId, weight)));
    }
  }

  /** Gives a segment's rows in the merged file's terms. */
  private void forEachRow(KeptSegment segment, IndexReader.RowConsumer consumer) {
    int[] newIds = names.idsFor(segment.input());
    Widening widening = new Widening(segment.input(), settings);
    segment.forEachRow(
        (keys, colorId, weight) ->
            consumer.accept(widening.keys(keys), newIds[colorId], widening.weight(weight)));
  }

  private void build(List<KeptSegment> segments, IndexWriter writer, Path stagingFolder) {
    try (RowPile pile = new RowPile(settings.axes().size(), maxBuiltPoints, stagingFolder)) {
      if (weighted) {
        pile.keepWeights();
      }
      for (KeptSegment segment : segments) {
        forEachRow(
            segment,
            (keys, colorId, weight) -> {
              pile.makeRoom();
              pile.add(keys, colorId, weight);
            });
      }
      writer.build(pile, maxBuiltPoints, IntStream.range(0, names.sorted().size()).toArray());
    }
  }

  /** A section of an unknown kind stays behind, as it might hold the old ids. */
  private void copy(KeptSegment kept, IndexWriter writer) throws IOException {
    int[] newIds = names.idsFor(kept.input());
    Palette palette = kept.segment().palette();
    MappedFile file = kept.input().reader().file();
    writer.copy(
        Palette.encode(
            palette.pointCount(),
            kept.paletteIds().map(id -> newIds[id]).toArray(),
            palette.leastWeight()),
        file,
        file.entryNumbers(kept.segment().number()).stream()
            .filter(number -> isWanted(file.entries().get(number)))
            .toList());
  }

  private boolean isWanted(SectionEntry entry) {
    return settings.structures().stream()
        .flatMap(format -> format.sections().stream())
        .anyMatch(kind -> kind.code() == entry.kindCode() && kind.version() == entry.version());
  }
}
