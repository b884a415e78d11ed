package dev.gamut.internal.index;

import dev.gamut.internal.query.Palette;
import dev.gamut.internal.storage.MappedFile;
import dev.gamut.internal.storage.SectionSource;
import dev.gamut.layout.LayoutException;
import dev.gamut.layout.SectionEntry;
import dev.gamut.layout.SectionKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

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
  private final Set<StructureKind> outdated = EnumSet.noneOf(StructureKind.class);
  private final List<Segment> segments = new ArrayList<>();

  private IndexReader(MappedFile file, boolean checked) {
    this.file = file;
    this.checked = checked;
    SectionSource shared = file.segment(SectionEntry.NO_SEGMENT);
    this.schema = Schema.decode(shared.get(SectionKind.SCHEMA, 0));
    this.names =
        new ColorNames(shared.get(SectionKind.COLOR_NAMES, 0).toByteBuffer(), schema.colorCount());
    Set<StructureKind> usable = EnumSet.of(StructureKind.TREE);
    for (StructureKind kind : schema.settings().structures()) {
      boolean stale =
          kind != StructureKind.TREE
              && file.entries().stream().anyMatch(entry -> kind.owns(entry) && !entry.isReadable());
      (stale ? outdated : usable).add(kind);
    }
    long pointCount = 0;
    for (int segment = 0; segment < schema.segmentCount(); segment++) {
      segments.add(Segment.read(file.segment(segment), schema, usable));
      pointCount += segments.get(segment).palette().pointCount();
    }
    if (pointCount != schema.pointCount()) {
      throw LayoutException.corrupt(
          "section schema", "the segments' " + pointCount + " points", schema.pointCount());
    }
  }

  /** Throws {@link LayoutException} for a file that is not a sound index. */
  public static IndexReader open(Path path, boolean checkSections) throws IOException {
    return open(MappedFile.open(path), checkSections);
  }

  /** Takes over a file, which is closed if it is not a sound index. */
  public static IndexReader open(MappedFile file, boolean checkSections) {
    try {
      if (checkSections) {
        file.checkSections();
      }
      return new IndexReader(file, checkSections);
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

  /** The structures that the file has in a version that this release skips. */
  public Set<StructureKind> outdated() {
    return outdated;
  }

  /** Reads every row back. */
  public void forEachRow(RowConsumer consumer) {
    for (Segment segment : segments) {
      Palette palette = segment.palette();
      segment
          .tree()
          .forEachPoint(
              (keys, rank, weight) ->
                  consumer.accept(
                      keys,
                      palette.id(rank),
                      schema.weighted() ? weight + palette.leastWeight() : 1));
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
