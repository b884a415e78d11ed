package dev.gamut.internal.structure;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.query.ColorChoice;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.Palette;
import dev.gamut.internal.query.RankReach;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.query.Tally;
import dev.gamut.internal.query.Total;
import dev.gamut.internal.wordram.Steps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one cursor's searchers share: the part of the query that is being answered, which is one box
 * in one segment, and the scratch that they answer into. Not thread-safe.
 */
public final class Workspace {
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  /** A color is all but sure to appear where this many of its points are expected. */
  public static final double SURE_POINTS = 16;

  /** What a histogram of a shape is taken to cost, since nothing estimates its size. */
  public static final double SHAPE_NANOS = 100_000;

  public final Region region;
  public final Box box;
  public final Steps steps;
  public final Tally tally;
  public final ColorSet colorSet;
  public final Total total;
  public final ColorChoice choice;
  public final Result result;
  public final RankReach reach = new RankReach();

  private final Segment[] segments;
  private final double[] shares;
  private int segment;

  /** Not a {@link Goal}, since storing a reference would run the collector's barrier each query. */
  private boolean counts = true;

  private int wantedRows;

  public Workspace(
      List<Segment> segments, Region region, int colorCount, boolean weighted, boolean geo) {
    int rankCapacity = segments.stream().mapToInt(s -> s.palette().colorCount()).max().orElse(0);
    Result.Parts parts =
        segments.size() > 1 ? Result.Parts.SEGMENTS : geo ? Result.Parts.BOXES : Result.Parts.ONE;
    this.segments = segments.toArray(Segment[]::new);
    this.region = region;
    this.box = region.piece();
    this.shares = new double[box.axisCount()];
    this.steps = new Steps();
    this.tally =
        new Tally(
            rankCapacity,
            segments.size() == 1 ? segments.get(0).palette()::id : rank -> rank,
            weighted,
            steps);
    this.colorSet = new ColorSet(rankCapacity, steps);
    this.total = new Total(steps);
    this.choice = new ColorChoice(colorCount);
    this.result = new Result(colorCount, rankCapacity, parts, weighted);
  }

  public void ask(Goal goal, int wantedRows) {
    this.counts = goal == Goal.COUNTS;
    this.wantedRows = wantedRows;
  }

  public void moveTo(int segment) {
    this.segment = segment;
  }

  /** Estimates each axis's {@link #share}. */
  public void measure() {
    StoredPoints points = segments[segment].points();
    for (int axis = 0; axis < shares.length; axis++) {
      shares[axis] = box.bounds(axis) ? points.share(axis, box.low(axis), box.high(axis)) : 1;
    }
  }

  /**
   * About what share of the segment's points an axis's bounds leave, while choosing a structure.
   */
  public double share(int axis) {
    return shares[axis];
  }

  /**
   * About what share of the points are in the box, with or without those that the base must test.
   */
  public double boxShare(boolean withBorder) {
    double border = withBorder ? 0 : segments[segment].points().borderShare();
    double inner = 1;
    for (double share : shares) {
      inner *= share == 1 ? 1 : Math.max(0, share - border);
    }
    return inner;
  }

  public List<Segment> segments() {
    return List.of(segments);
  }

  public int segment() {
    return segment;
  }

  public Palette palette() {
    return segments[segment].palette();
  }

  /** A color's rank in the segment, or -1 if that lacks it. */
  public int rankOf(int colorId) {
    return segments[segment].points().rankOf(colorId, palette());
  }

  /** The time of {@link #rankOf}, which in the oldest files may scan half the palette. */
  public double rankNanos() {
    return segments[segment].points().scansForRanks() ? palette().colorCount() * 0.3 : 0;
  }

  public Goal goal() {
    return counts ? Goal.COUNTS : Goal.COLORS;
  }

  /** The rows that the {@link Goal} is limited to; a searcher may give more. */
  public int wantedRows() {
    return wantedRows;
  }

  /** Whether the result has all the colors that are wanted, so that a search may stop. */
  public boolean hasEnough() {
    return !counts && result.size() >= wantedRows;
  }

  /** Folds the present part's rows, from {@code firstNew} on, into those of the parts before. */
  public void mergeRowsFrom(int firstNew) {
    if (result.labelsByRank()) {
      result.relabel(firstNew, palette());
    }
    if (choice.limits()) {
      result.keepChosen(firstNew, choice);
    }
    result.mergeFrom(firstNew);
  }

  /** Starts the tally on all the segment's colors. */
  public Tally beginTally() {
    tally.begin(0, palette().colorCount());
    return tally;
  }

  /** Starts the set, which is complete once it has the wanted colors. */
  public ColorSet beginColorSet() {
    colorSet.begin(Math.min(wantedRows, palette().colorCount()));
    return colorSet;
  }

  /** Why a structure for boxes on the first axes cannot answer, or null if it can. */
  public @Nullable String obstacleToBoxes(int axisCount) {
    if (region.shape() != null) {
      return "it takes bounds on axes, and no shape";
    }
    if (box.boundsOnlyFirst(axisCount)) {
      return null;
    }
    return axisCount == 2
        ? "it takes bounds on the first two axes only"
        : "it takes bounds on the first three axes only";
  }
}
