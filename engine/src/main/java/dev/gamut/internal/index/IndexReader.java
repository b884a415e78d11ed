package dev.gamut.internal.index;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.internal.structure.BaseFormat;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import dev.gamut.layout.SectionType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * An open index. Thread-safe, but whoever reads its sections while another thread may close it must
 * hold a pass of its guard.
 */
public final class IndexReader implements AutoCloseable {
  /** Receives the rows that an index was built from; {@code keys} is reused. */
  public interface RowConsumer {
    void accept(long[] keys, int colorId, long weight);
  }

  private final MappedFile file;
  private final boolean checked;
  private final Schema schema;
  private final ColorNames names;
  private final Set<String> outdated = new HashSet<>();
  private final Map<StructureFormat, Function<Workspace, Searcher>> searchers =
      new LinkedHashMap<>();
  private final List<Segment> segments = new ArrayList<>();

  private IndexReader(MappedFile file, boolean checked, Catalog catalog) {
    this.file = file;
    this.checked = checked;
    SectionSource shared = file.segment(SectionEntry.NO_SEGMENT);
    this.schema = Schema.decode(shared.get(SectionKind.SCHEMA, 0), catalog);
    this.names =
        new ColorNames(shared.get(SectionKind.COLOR_NAMES, 0).toByteBuffer(), schema.colorCount());
    long pointCount = 0;
    for (int segment = 0; segment < schema.segmentCount(); segment++) {
      segments.add(readSegment(segment, catalog.base()));
      pointCount += segments.get(segment).palette().pointCount();
    }
    if (pointCount != schema.pointCount()) {
      throw LayoutException.corrupt(
          "section schema", "the segments' " + pointCount + " points", schema.pointCount());
    }
    for (StructureFormat format : schema.settings().structures()) {
      if (format instanceof BaseFormat
          || file.entries().stream().noneMatch(entry -> isOutdated(entry, format))) {
        searchers.put(format, format.open(segments, schema.settings()));
      } else {
        outdated.add(format.label());
      }
    }
  }

  private Segment readSegment(int number, BaseFormat base) {
    SectionSource sections = file.segment(number);
    Palette palette = new Palette(sections.get(SectionKind.PALETTE, 0));
    if (palette.pointCount() > schema.settings().segmentPoints()
        || palette.colorCount() > schema.colorCount()) {
      throw LayoutException.corrupt(
          "section palette",
          "counts within the schema's",
          palette.pointCount() + " points and " + palette.colorCount() + " colors");
    }
    return new Segment(
        number,
        sections,
        palette,
        schema.weighted(),
        base.openPoints(sections, palette.pointCount(), schema.axisCount()));
  }

  /** Whether a section is the structure's, but of a kind or version that it does not know. */
  private static boolean isOutdated(SectionEntry entry, StructureFormat format) {
    return entry.kindCode() / SectionType.CODES_PER_STRUCTURE == format.number()
        && format.sections().stream()
            .noneMatch(
                kind -> kind.code() == entry.kindCode() && kind.version() == entry.version());
  }

  /**
   * Takes over a file. If it is not a sound index, closes it and throws {@link LayoutException}.
   */
  public static IndexReader open(MappedFile file, boolean checkSections, Catalog catalog) {
    try {
      if (checkSections) {
        file.checkSections();
      }
      return new IndexReader(file, checkSections, catalog);
    } catch (RuntimeException e) {
      file.close();
      throw asDamage(e);
    } catch (Error e) {
      file.close();
      throw e;
    }
  }

  /** What a failure while following a file's offsets says about the file. */
  public static LayoutException asDamage(RuntimeException failure) {
    if (failure instanceof LayoutException layout) {
      return layout;
    }
    LayoutException damage =
        LayoutException.corrupt("a section", "offsets and sizes that agree", failure);
    damage.initCause(failure);
    return damage;
  }

  public MappedFile file() {
    return file;
  }

  /** Whether every section's checksum was found right at opening. */
  public boolean isChecked() {
    return checked;
  }

  public Schema schema() {
    return schema;
  }

  public ColorNames names() {
    return names;
  }

  public List<Segment> segments() {
    return segments;
  }

  /** New scratch for queries of a region. It reads the file, so the caller holds a pass. */
  public Planner newPlanner(Region region) {
    segments.forEach(segment -> segment.palette().checkIds(schema.colorCount()));
    return new Planner(
        searchers,
        new Workspace(
            segments, region, schema.colorCount(), schema.weighted(), schema.settings().geo()));
  }

  /** What makes a searcher of each structure that can be used, the base first. */
  public Map<StructureFormat, Function<Workspace, Searcher>> searchers() {
    return searchers;
  }

  /** The labels of the structures that the file has in a version that this release skips. */
  public Set<String> outdated() {
    return outdated;
  }

  /** Reads every row back. */
  public void forEachRow(RowConsumer consumer) {
    segments.forEach(segment -> forEachRow(segment, consumer));
  }

  public void forEachRow(Segment segment, RowConsumer consumer) {
    Palette palette = segment.palette();
    segment
        .points()
        .forEachPoint(
            (keys, rank, weight) ->
                consumer.accept(
                    keys,
                    palette.id(rank),
                    schema.weighted() ? weight + palette.leastWeight() : 1));
  }

  @Override
  public void close() {
    file.close();
  }
}
