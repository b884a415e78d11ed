package dev.gamut.internal.planner;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.query.ColorChoice;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Total;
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
  private final SumPlanner sumPlanner;
  private final TopPlanner topPlanner;
  private final PointFeed feed;
  private final WideSum sum = new WideSum();
  private final boolean weighted;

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
    this.sumPlanner = new SumPlanner(searchers, work);
    this.topPlanner = new TopPlanner(searchers, work);
    this.feed = new PointFeed(searchers, work);
    this.weighted = work.tally.isWeighted();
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
  public @Nullable String obstacle(String label, Question question) {
    Searcher searcher = searchers[searcherOf(label)];
    if (question == Question.POINTS) {
      return searcher.points() == null ? "it does not hold the points' coordinates" : null;
    }
    work.ask(question.goal, Workspace.ALL_ROWS);
    String obstacle = null;
    for (int piece = 0; piece < region.pieceCount() && obstacle == null; piece++) {
      region.selectPiece(piece);
      obstacle = searcher.obstacle();
    }
    return obstacle;
  }

  /**
   * Answers with the forced structure, which has no {@link #obstacle}, or with the best. The result
   * has at least the wanted rows of the question's {@link Goal}, if there are that many.
   *
   * <p>Too long for HotSpot to inline, on purpose. A whole query would use up the room in the
   * caller's compiled method, and leave it to make three calls for each row that it then reads.
   */
  public void run(Question question, int wantedRows, @Nullable String forcedLabel) {
    assert wantedRows > 0 : "a query wants a row";
    assert forcedLabel == null || obstacle(forcedLabel, question) == null : "it can answer";
    result.clear();
    work.steps.reset();
    sum.clear();
    Arrays.fill(answered, 0);
    int forced = forcedLabel == null ? SegmentPlanner.NONE : searcherOf(forcedLabel);
    if (question == Question.POINTS) {
      int searcher = forced == SegmentPlanner.NONE ? SegmentPlanner.BASE : forced;
      answered[searcher] = segments.length;
      feed.begin(searcher, 0, segments.length);
      return;
    }

    boolean isOnePart = segments.length == 1 && region.pieceCount() == 1;
    boolean mayStopEarly = !work.choice.limits() && (question.goal == Goal.COLORS || isOnePart);
    work.ask(question.goal, mayStopEarly ? wantedRows : Workspace.ALL_ROWS);
    if (question == Question.DISTINCT && countsColorsAtOnce(forced)) {
      return;
    }
    if (question == Question.HISTOGRAM
        && wantedRows != Workspace.ALL_ROWS
        && !isOnePart
        && !work.choice.limits()) {
      topPlanner.begin();
      runTopParts(forced);
      topPlanner.finish(wantedRows, question.depth(weighted));
      work.reach.open(0, 0);
      return;
    }
    runParts(question, forced, 0, segments.length);
    if (question == Question.DISTINCT) {
      sum.add(result.size());
    }
  }

  private void runTopParts(int forced) {
    for (Segment segment : segments) {
      work.moveTo(segment.number());
      int used = 0;
      for (int piece = 0; piece < region.pieceCount(); piece++) {
        region.selectPiece(piece);
        if (!work.box.isEmpty()
            && (forced != SegmentPlanner.NONE || !segment.points().isOutside(work.box))) {
          topPlanner.beforePart();
          int searcher = runPart(Question.HISTOGRAM, forced);
          topPlanner.afterPart(piece, searcher);
          used = noteAnswer(searcher, used);
        }
      }
    }
  }

  /**
   * Counts a segment for a searcher unless it is in the set of those used there; returns the set.
   */
  private int noteAnswer(int searcher, int used) {
    answered[searcher] += (used & (1 << searcher)) == 0 ? 1 : 0;
    return used | (1 << searcher);
  }

  /** The range's points in one segment. */
  public long countIn(int segment) {
    result.clear();
    sum.clear();
    work.ask(Goal.COUNTS, Workspace.ALL_ROWS);
    runParts(Question.TOTAL, SegmentPlanner.NONE, segment, segment + 1);
    return sum.value();
  }

  /** Starts on the range's points in one segment. */
  public PointFeed pointsIn(int segment) {
    feed.begin(SegmentPlanner.BASE, segment, segment + 1);
    return feed;
  }

  private void runParts(Question question, int forced, int fromSegment, int toSegment) {
    boolean mayCut = forced == SegmentPlanner.NONE && segments.length > 1;
    for (int number = fromSegment; number < toSegment; number++) {
      Segment segment = segments[number];
      work.moveTo(number);
      int used = 0;
      for (int piece = 0; piece < region.pieceCount() && !work.hasEnough(); piece++) {
        region.selectPiece(piece);
        if (!work.box.isEmpty() && !(mayCut && segment.points().isOutside(work.box))) {
          // The base has the answer ready for a segment that is wholly inside.
          boolean whole = mayCut && region.shape() == null && segment.points().isInside(work.box);
          int chosen = whole ? SegmentPlanner.BASE : forced;
          int searcher = question.isSum() ? sumPart(question, chosen) : runPart(question, chosen);
          used = noteAnswer(searcher, used);
        }
      }
    }
  }

  /** Numbers of colors do not add up, so this is for a range that meets one segment. */
  private boolean countsColorsAtOnce(int forced) {
    if (work.box.axisCount() > 1 || work.choice.limits() || forced > SegmentPlanner.BASE) {
      return false;
    }
    region.selectPiece(0);
    int met = 0;
    for (Segment segment : segments) {
      if (!work.box.isEmpty() && !segment.points().isOutside(work.box)) {
        work.moveTo(segment.number());
        met++;
      }
    }
    int colors = met == 1 ? searchers[SegmentPlanner.BASE].countColors() : -1;
    if (colors >= 0) {
      sum.add(colors);
      answered[SegmentPlanner.BASE] = 1;
    }
    return colors >= 0;
  }

  /**
   * Merges the rows of the present part into the result, and returns the searcher that gave them.
   */
  private int runPart(Question question, int forced) {
    int firstNew = result.size();
    int searcher =
        work.choice.limits()
            ? sumPlanner.sumChosen(question.depth(weighted), forced)
            : SegmentPlanner.NONE;
    if (searcher == SegmentPlanner.NONE) {
      searcher =
          forced == SegmentPlanner.NONE ? segmentPlanner.run() : segmentPlanner.runWith(forced);
    }
    work.mergeRowsFrom(firstNew);
    return searcher;
  }

  /** The same, but adds them to the sum. */
  private int sumPart(Question question, int forced) {
    Total.Depth depth = question.depth(weighted);
    boolean weighs = depth == Total.Depth.WEIGHT;
    int searcher = work.choice.limits() ? SegmentPlanner.NONE : sumPlanner.sumAll(depth, forced);
    if (searcher != SegmentPlanner.NONE) {
      sum.add(work.total.count() * (weighs ? work.palette().leastWeight() : 1));
      sum.add(weighs ? work.total.storedWeight() : 0);
      return searcher;
    }
    searcher = runPart(question, forced);
    for (int row = 0; row < result.size(); row++) {
      sum.add(weighs ? result.weight(row) : Result.count(result.rows()[row]));
    }
    result.clear();
    return searcher;
  }

  /** The answer to the last question that has no rows. */
  public WideSum sum() {
    return sum;
  }

  public PointFeed points() {
    return feed;
  }

  public ColorChoice choice() {
    return work.choice;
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
