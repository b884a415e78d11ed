package dev.gamut.internal.planner;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Segment;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.internal.wordram.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs queries on one index and merges its segments' answers. It owns all scratch. Not thread-safe.
 */
public final class Planner {
  private final Segment[] segments;
  private final List<StructureFormat> formats;
  private final Searcher[] searchers;
  private final Workspace work;
  private final Region region;
  private final Result result;
  private final SegmentPlanner segmentPlanner;

  /** For each searcher, the segments that it answered in the last query. */
  private final int[] answered;

  /** Reads the file, so the caller holds a pass. The first of the structures is the base. */
  public Planner(Map<StructureFormat, Function<Workspace, Searcher>> structures, Workspace work) {
    this.segments = work.segments().toArray(Segment[]::new);
    this.work = work;
    this.region = work.region;
    this.result = work.result;
    this.formats = List.copyOf(structures.keySet());
    this.searchers =
        structures.values().stream().map(maker -> maker.apply(work)).toArray(Searcher[]::new);
    this.segmentPlanner = new SegmentPlanner(searchers, work);
    this.answered = new int[searchers.length];
  }

  /**
   * The searcher of a structure, which is the base's if the file has it in a layout that is
   * skipped.
   */
  private int searcherOf(String label) {
    for (int i = 0; i < searchers.length; i++) {
      if (formats.get(i).label().equals(label)) {
        return i;
      }
    }
    return SegmentPlanner.BASE;
  }

  /** Why a structure cannot answer the present range, or null if it can. */
  public @Nullable String obstacle(String label, Goal goal) {
    work.ask(goal, Workspace.ALL_ROWS);
    String obstacle = null;
    for (int piece = 0; piece < region.pieceCount() && obstacle == null; piece++) {
      region.selectPiece(piece);
      obstacle = searchers[searcherOf(label)].obstacle();
    }
    return obstacle;
  }

  /**
   * Answers with the forced structure, which has no {@link #obstacle}, or with the best. The result
   * has at least the wanted rows of the {@link Goal}, if there are that many.
   */
  public void run(Goal goal, int wantedRows, @Nullable String forcedLabel) {
    result.clear();
    work.steps.reset();
    Arrays.fill(answered, 0);
    // A color that is rare in every part can lead in their sum.
    boolean isOnePart = segments.length == 1 && region.pieceCount() == 1;
    work.ask(goal, goal == Goal.COLORS || isOnePart ? wantedRows : Workspace.ALL_ROWS);
    int forced = forcedLabel == null ? SegmentPlanner.NONE : searcherOf(forcedLabel);
    boolean mayCut = forcedLabel == null && segments.length > 1;
    for (Segment segment : segments) {
      work.moveTo(segment.number());
      int used = 0;
      for (int piece = 0; piece < region.pieceCount() && !work.hasEnough(); piece++) {
        region.selectPiece(piece);
        if (!work.box.isEmpty() && !(mayCut && segment.points().isOutside(work.box))) {
          // The base has the answer ready for a segment that is wholly inside.
          boolean whole = mayCut && region.shape() == null && segment.points().isInside(work.box);
          int searcher = runPart(segment, whole ? SegmentPlanner.BASE : forced);
          answered[searcher] += (used & (1 << searcher)) == 0 ? 1 : 0;
          used |= 1 << searcher;
        }
      }
    }
  }

  private int runPart(Segment segment, int forced) {
    int firstNew = result.size();
    int searcher = forced;
    if (forced == SegmentPlanner.NONE) {
      searcher = segmentPlanner.run();
    } else {
      segmentPlanner.runWith(forced);
    }
    if (result.labelsByRank()) {
      result.relabel(firstNew, segment.palette());
    }
    result.mergeFrom(firstNew);
    return searcher;
  }

  public Result result() {
    return result;
  }

  /** The structures that answered the last query, and its steps. */
  public String explain() {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < searchers.length; i++) {
      if (answered[i] > 0) {
        parts.add(
            formats.get(i).label()
                + (segments.length > 1
                    ? " in " + answered[i] + " of " + segments.length + " segments"
                    : ""));
      }
    }
    String structures =
        parts.isEmpty()
            ? "no structure (the " + (segments.length == 0 ? "index" : "range") + " is empty)"
            : String.join(" and ", parts);
    Steps steps = work.steps;
    return structures
        + ", "
        + steps.count()
        + " steps"
        + (steps.colorNodes() == 0 ? "" : " in " + steps.colorNodes() + " color nodes");
  }
}
