package dev.gamut.internal.planner;

import dev.gamut.internal.grid.GridSearch;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.index.Schema;
import dev.gamut.internal.index.Segment;
import dev.gamut.internal.index.StructureKind;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.shape.Region;
import dev.gamut.internal.wordram.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries on one index and merges its segments' answers. It owns all scratch. Not thread-safe.
 */
public final class Planner {
  public static final int ALL_ROWS = GridSearch.ALL_ROWS;

  private static final StructureKind[] KINDS = StructureKind.values();

  private final Segment[] segments;
  private final Region region;
  private final Steps steps = new Steps();
  private final Result result;
  private final SegmentPlanner segmentPlanner;

  /** For each structure, the segments that it answered in the last query. */
  private final int[] answered = new int[KINDS.length];

  /** Reads the file, so the caller holds a pass. */
  public Planner(IndexReader index, Region region) {
    Schema schema = index.schema();
    this.segments = index.segments().toArray(Segment[]::new);
    this.region = region;
    for (Segment segment : segments) {
      segment.palette().checkIds(schema.colorCount());
    }
    int rankCapacity =
        Arrays.stream(segments).mapToInt(s -> s.palette().colorCount()).max().orElse(0);
    Result.Parts parts =
        segments.length > 1
            ? Result.Parts.SEGMENTS
            : schema.settings().geo() ? Result.Parts.BOXES : Result.Parts.ONE;
    this.result = new Result(schema.colorCount(), rankCapacity, parts, schema.weighted());
    this.segmentPlanner = new SegmentPlanner(index, rankCapacity, region, steps, result);
  }

  /** Why a structure cannot answer the present range, or null if it can. */
  public @Nullable String obstacle(StructureKind kind, Goal goal) {
    String obstacle = null;
    for (int piece = 0; piece < region.pieceCount() && obstacle == null; piece++) {
      region.selectPiece(piece);
      obstacle = segmentPlanner.obstacle(kind, goal);
    }
    return obstacle;
  }

  /**
   * Answers with the forced structure, which has no {@link #obstacle}, or with the best. The result
   * may lack counts that are not among the first {@code topRows}.
   */
  public void run(Goal goal, int topRows, @Nullable StructureKind forced) {
    result.clear();
    steps.reset();
    Arrays.fill(answered, 0);
    boolean mayCut = forced == null && segments.length > 1;
    // A color that is rare in every part can lead in their sum.
    int topOfPart = segments.length == 1 && region.pieceCount() == 1 ? topRows : ALL_ROWS;
    for (int i = 0; i < segments.length; i++) {
      int kinds = 0;
      for (int piece = 0;
          piece < region.pieceCount() && (goal != Goal.ANY_COLOR || result.size() == 0);
          piece++) {
        region.selectPiece(piece);
        if (!region.piece().isEmpty()
            && !(mayCut && segments[i].tree().isOutside(region.piece()))) {
          // The root's list answers for a segment that is wholly inside.
          boolean whole =
              mayCut && region.shape() == null && segments[i].tree().isInside(region.piece());
          int kind =
              runPart(segments[i], goal, topOfPart, whole ? StructureKind.TREE : forced).number();
          answered[kind] += (~kinds >> kind) & 1;
          kinds |= 1 << kind;
        }
      }
    }
  }

  private StructureKind runPart(
      Segment segment, Goal goal, int topRows, @Nullable StructureKind forced) {
    int firstNew = result.size();
    StructureKind kind = segmentPlanner.run(segment, goal, topRows, forced);
    if (result.labelsByRank()) {
      result.relabel(firstNew, segment.palette());
    }
    result.mergeFrom(firstNew);
    return kind;
  }

  public Result result() {
    return result;
  }

  /** The structures that answered the last query, and its steps. */
  public String explain() {
    List<String> parts = new ArrayList<>();
    for (StructureKind kind : KINDS) {
      int count = answered[kind.number()];
      if (count > 0) {
        parts.add(
            kind.label()
                + (segments.length > 1
                    ? " in " + count + " of " + segments.length + " segments"
                    : ""));
      }
    }
    String structures =
        parts.isEmpty()
            ? "no structure (the " + (segments.length == 0 ? "index" : "range") + " is empty)"
            : String.join(" and ", parts);
    return structures
        + ", "
        + steps.count()
        + " steps"
        + (steps.colorNodes() == 0 ? "" : " in " + steps.colorNodes() + " color nodes");
  }
}
