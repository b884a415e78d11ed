package dev.gamut.internal.structure;

import dev.gamut.internal.storage.SectionSet;
import dev.gamut.layout.SectionType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** One data structure: what it stores in a segment, and how that is searched. Thread-safe. */
public abstract class StructureFormat {
  private final String label;
  private final int leastAxes;
  private final List<SectionType> sections;

  protected StructureFormat(String label, int leastAxes, List<SectionType> sections) {
    this.label = label;
    this.leastAxes = leastAxes;
    this.sections = sections;
  }

  /** The name on the command line and in messages. */
  public final String label() {
    return label;
  }

  /** The axes that an index needs to have it. */
  public final int leastAxes() {
    return leastAxes;
  }

  /** The kinds of section that it writes. */
  public final List<SectionType> sections() {
    return sections;
  }

  /** Its bit in the schema, which follows from the codes of its sections. */
  public final int number() {
    return sections.get(0).code() / SectionType.CODES_PER_STRUCTURE;
  }

  /** Whether an index on this many axes, and perhaps on the globe, gets it unasked. */
  public boolean isDefault(int axisCount, boolean geo) {
    return false;
  }

  /** Whether what it stores depends on the settings' orientation. */
  public boolean isOriented() {
    return false;
  }

  /** Whether it can grow so large that the builder's limit on bytes applies to it. */
  public boolean isLimited() {
    return false;
  }

  /**
   * Its likely bytes in a segment, if it is limited. Past {@code maxBytes} it need not be close.
   */
  public double likelyBytes(SegmentDraft draft, long maxBytes) {
    return 0;
  }

  /** Gives its sections to the sink, and leaves the draft's points as they are. */
  public abstract void write(SegmentDraft draft, Consumer<SectionSet> sink);

  /** Reads its sections in every segment, and returns what makes a searcher for each cursor. */
  public abstract Function<Workspace, Searcher> open(List<Segment> segments, Settings settings);
}
