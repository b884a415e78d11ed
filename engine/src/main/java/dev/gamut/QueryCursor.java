package dev.gamut;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.planner.Question;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.structure.Workspace;
import dev.gamut.layout.LayoutException;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Describes a range, runs a query on it and steps through the rows, without allocating. For one
 * thread at a time.
 *
 * <p>Bounds combine by AND until {@link #reset}. Each is compared with the stored values as numbers
 * are, whatever the two types. A bound may be infinite, a low bound above the high one makes the
 * range empty, and NaN is an {@link IllegalArgumentException}.
 *
 * <p>On the longitude of a geo index, {@code between} with both bounds within ±720 is the span
 * eastward from the first to the second: 170 to 190, -190 to -170 and 170 to -170 are the same. A
 * span of 360 or more is everything, and 180 and -180 are one meridian. Other bounds compare as
 * plain numbers, and if the low one is above the high one, the values between them are left out.
 *
 * <p>A range may also have one shape, on the first axes; a second is an {@link
 * IllegalStateException}. Shapes are closed, and exact for all longs and finite doubles. A radius
 * or a halfspace's bound may be infinite. Any other infinity, NaN, a negative radius or an index
 * with too few axes is an {@link IllegalArgumentException}. Java rounds a {@code long} that is
 * passed as a {@code double}, so integers past 2^53 need the overloads for {@code long}.
 *
 * <p>A result lasts until the next query; that of {@link #points} until the range changes.
 */
public final class QueryCursor implements AutoCloseable {
  private enum State {
    NEW,
    NO_ROWS,
    COLORS,
    COUNTS,
    POINTS,
    POINTS_OF_ANOTHER_RANGE,
    CLOSED
  }

  private final Follower follower;
  private final Region region;
  private final Box box;
  private final ResultEncoder encoder = new ResultEncoder();

  /** The hold on the file of the last result, and on the file whose ids the chosen colors have. */
  private Binding binding;

  private Binding newest;
  private Result result;
  private @Nullable Structure forced;
  private State state = State.NEW;
  private int row = -1;
  private int rowCount;
  private long[] rows;

  QueryCursor(Follower follower) {
    this.follower = follower;
    this.region = follower.region();
    this.box = region.bounds();
    this.binding = follower.bind();
    this.newest = binding;
    this.result = binding.result();
    this.rows = result.rows();
  }

  /** Makes the range the whole space. */
  public QueryCursor reset() {
    changeRange();
    region.reset();
    newest.clearChoice();
    return this;
  }

  /** Keeps the points with {@code low ≤ value ≤ high} on an axis. */
  public QueryCursor between(int axis, long low, long high) {
    return wrap(axis, (double) low, (double) high) ? this : atLeast(axis, low).atMost(axis, high);
  }

  /** Keeps the points with {@code low ≤ value ≤ high} on an axis. */
  public QueryCursor between(int axis, double low, double high) {
    checkBound(axis, high);
    return wrap(axis, low, high) ? this : atLeast(axis, low).atMost(axis, high);
  }

  /** Keeps the points with {@code low ≤ value ≤ high} on an axis. */
  public QueryCursor between(int axis, long low, double high) {
    return wrap(axis, (double) low, high) ? this : atMost(axis, high).atLeast(axis, low);
  }

  /** Keeps the points with {@code low ≤ value ≤ high} on an axis. */
  public QueryCursor between(int axis, double low, long high) {
    return wrap(axis, low, (double) high) ? this : atLeast(axis, low).atMost(axis, high);
  }

  /** Takes bounds on a longitude that wrap. Rounding can only affect those far off the globe. */
  private boolean wrap(int axis, double low, double high) {
    changeRange();
    return region.wrap(axis, low, high);
  }

  /** Keeps the points with {@code value ≥ low} on an axis. */
  public QueryCursor atLeast(int axis, long low) {
    box.above(checkAxis(axis), low, true);
    return this;
  }

  /** Keeps the points with {@code value ≥ low} on an axis. */
  public QueryCursor atLeast(int axis, double low) {
    box.above(checkBound(axis, low), low, true);
    return this;
  }

  /** Keeps the points with {@code value ≤ high} on an axis. */
  public QueryCursor atMost(int axis, long high) {
    box.below(checkAxis(axis), high, true);
    return this;
  }

  /** Keeps the points with {@code value ≤ high} on an axis. */
  public QueryCursor atMost(int axis, double high) {
    box.below(checkBound(axis, high), high, true);
    return this;
  }

  /** Keeps the points with {@code value > low} on an axis. */
  public QueryCursor above(int axis, long low) {
    box.above(checkAxis(axis), low, false);
    return this;
  }

  /** Keeps the points with {@code value > low} on an axis. */
  public QueryCursor above(int axis, double low) {
    box.above(checkBound(axis, low), low, false);
    return this;
  }

  /** Keeps the points with {@code value < high} on an axis. */
  public QueryCursor below(int axis, long high) {
    box.below(checkAxis(axis), high, false);
    return this;
  }

  /** Keeps the points with {@code value < high} on an axis. */
  public QueryCursor below(int axis, double high) {
    box.below(checkBound(axis, high), high, false);
    return this;
  }

  /** Keeps the points within {@code radius} of {@code (x, y)}. */
  public QueryCursor circle(double x, double y, double radius) {
    changeRange();
    region.circle(x, y, radius);
    return this;
  }

  /** Keeps the points within {@code radius} of {@code (x, y)}. */
  public QueryCursor circle(long x, long y, double radius) {
    changeRange();
    region.circle(x, y, radius);
    return this;
  }

  /** Keeps the points within {@code radius} of {@code (x, y)}. */
  public QueryCursor circle(long x, long y, long radius) {
    changeRange();
    region.circle(x, y, radius);
    return this;
  }

  /** Keeps the points with {@code a·x + b·y ≤ c}. */
  public QueryCursor halfplane(double a, double b, double c) {
    changeRange();
    region.halfspace(2, a, b, 0.0, c);
    return this;
  }

  /** Keeps the points with {@code a·x + b·y ≤ c}. */
  public QueryCursor halfplane(long a, long b, long c) {
    changeRange();
    region.halfspace(2, a, b, 0L, c);
    return this;
  }

  /** Keeps the points with {@code a·x + b·y + c·z ≤ d}. */
  public QueryCursor halfspace(double a, double b, double c, double d) {
    changeRange();
    region.halfspace(3, a, b, c, d);
    return this;
  }

  /** Keeps the points with {@code a·x + b·y + c·z ≤ d}. */
  public QueryCursor halfspace(long a, long b, long c, long d) {
    changeRange();
    region.halfspace(3, a, b, c, d);
    return this;
  }

  /**
   * Keeps the places within a great-circle distance, on a sphere of radius 6,371,008.8 m and right
   * to 1 mm.
   *
   * @throws IllegalArgumentException if the index is not a geo index, or the centre is off the
   *     globe
   */
  public QueryCursor near(double latitude, double longitude, double metres) {
    changeRange();
    region.near(latitude, longitude, metres);
    return this;
  }

  /**
   * Keeps the points in a polygon or on its edges.
   *
   * @throws IllegalArgumentException on a geo index, if the polygon passes a pole or a longitude of
   *     ±720
   */
  public QueryCursor within(Polygon polygon) {
    changeRange();
    region.within(polygon.outline());
    return this;
  }

  /**
   * Keeps the points of one color; further calls add colors. -1, which {@link ColorIndex#colorId}
   * gives for an unknown name, matches nothing.
   *
   * <p>With a {@link LiveIndex} the id is one of the file now in service. If the range is kept over
   * a reload, its colors are looked up again by name.
   *
   * @throws IllegalArgumentException if the index has no such color
   */
  public QueryCursor only(int colorId) {
    changeRange();
    if (newest.index != follower.newest()) {
      rebind();
    }
    newest.choice().add(colorId == -1 ? colorId : newest.index.checkColorId(colorId));
    return this;
  }

  /**
   * Makes one structure answer every query from now on, {@link #reset} or not. A query that it
   * cannot answer throws {@link UnsupportedQueryException}. If the file has the structure in a
   * layout that this release skips, the tree answers and {@link #explain} says so.
   *
   * @throws UnsupportedQueryException if the index was built without it
   */
  public QueryCursor using(Structure structure) {
    checkOpen();
    follower.newest().standIn(structure);
    forced = structure;
    return this;
  }

  /** Lets the planner choose the structure for each query, as it does at first. */
  public QueryCursor usingPlanner() {
    checkOpen();
    forced = null;
    return this;
  }

  /** Finds each color in the range once, in any order. The rows have no count or weight. */
  public QueryCursor colors() {
    run(Question.COLORS);
    result.dropCounts();
    return offerRows(State.COLORS);
  }

  /** Finds each color in the range with its count and total weight, in any order. */
  public QueryCursor histogram() {
    run(Question.HISTOGRAM);
    return offerRows(State.COUNTS);
  }

  /** Finds the first {@code n} rows of the histogram by count descending, ties by name. */
  public QueryCursor top(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("top needs a row count of 0 or more, not " + n);
    }
    run(Question.HISTOGRAM, Math.max(1, n));
    result.keepTop(n);
    return offerRows(State.COUNTS);
  }

  /** Counts the colors in the range. It is a query, and has no rows. */
  public int distinct() {
    run(Question.DISTINCT);
    return (int) binding.sum().value();
  }

  /** Counts the points in the range. It is a query, and has no rows. */
  public long total() {
    run(Question.TOTAL);
    return binding.sum().value();
  }

  /**
   * Adds up the weights in the range, or counts its points if the index has no weights. It is a
   * query, and has no rows.
   *
   * @throws ArithmeticException if the sum does not fit a long, though each color's does
   */
  public long totalWeight() {
    run(Question.TOTAL_WEIGHT);
    if (!binding.sum().fits()) {
      throw new ArithmeticException("the total weight of the range's colors overflows 64 bits");
    }
    return binding.sum().value();
  }

  /**
   * Makes each point in the range a row, in any order. {@link #next} finds them as it goes, so a
   * change of the range ends the rows, and closing the index soon does. A row has a count of 1, the
   * point's color and weight, and {@link #longValue} or {@link #doubleValue}.
   */
  public QueryCursor points() {
    do {
      run(Question.POINTS);
    } while (!follower.stepThrough(binding.index));
    state = State.POINTS;
    return this;
  }

  /** Whether the range holds no point. It is a query, and has no rows. */
  public boolean isEmpty() {
    run(Question.COLORS, 1);
    return result.size() == 0;
  }

  /**
   * Moves to the next row; false if there is none.
   *
   * @throws IllegalStateException unless the last query was one that has rows
   */
  public boolean next() {
    // Asked at every row, so that the JIT sees soon if it never holds. A call that is left in a
    // caller's loop halves its speed.
    if (state == State.POINTS) {
      return ++row < rowCount || nextBatch();
    }
    if (++row < rowCount) {
      return true;
    }
    row = rowCount;
    checkHasRows();
    return false;
  }

  private boolean nextBatch() {
    if (!follower.isSteppingThrough(binding.index)) {
      row = rowCount;
      return false;
    }
    withoutRows(State.NEW);
    binding.advancePoints();
    row = 0;
    offerRows(State.POINTS);
    if (rowCount == 0) {
      follower.stopStepping();
    }
    return rowCount > 0;
  }

  /**
   * The point's value on an axis of integers or timestamps.
   *
   * @throws IllegalArgumentException if the axis holds doubles
   * @throws IllegalStateException unless the last query was {@link #points}
   */
  public long longValue(int axis) {
    long key = key(axis);
    if (box.holdsDoubles(axis)) {
      throw new IllegalArgumentException(
          "axis '" + index().axes().get(axis).name() + "' holds doubles; use doubleValue");
    }
    return key;
  }

  /**
   * The point's value on an axis; an integer is rounded to the nearest double.
   *
   * @throws IllegalStateException unless the last query was {@link #points}
   */
  public double doubleValue(int axis) {
    return Keys.toDouble(key(axis), box.holdsDoubles(axis));
  }

  private long key(int axis) {
    current();
    if (state != State.POINTS) {
      throw new IllegalStateException("only the rows of points() have values");
    }
    return binding.key(checkIsAxis(axis), row);
  }

  /** The row's color. */
  public int colorId() {
    return Result.colorId(current());
  }

  /**
   * The number of points of the row's color in the range.
   *
   * @throws IllegalStateException after {@link #colors}
   */
  public long count() {
    long count = Result.count(current());
    if (count <= 0) {
      throw noCount();
    }
    return count;
  }

  /**
   * The total weight of the row's color in the range; its count if the index has no weights.
   *
   * @throws IllegalStateException after {@link #colors}
   */
  public long weight() {
    count();
    return result.weight(row);
  }

  /** The name of the row's color, as a new string. It is from the same file as the count. */
  public String colorName() {
    return binding.index.colorName(colorId(), binding.namesPass);
  }

  /**
   * Writes the name of the row's color in UTF-8, and returns the number of bytes.
   *
   * @throws IndexOutOfBoundsException if it does not fit; nothing is then written
   */
  public int writeColorName(MutableDirectBuffer buffer, int offset) {
    current();
    return encoder.writeTo(binding, encoder.startName(binding, row), buffer, offset);
  }

  /** The number of bytes that {@link #writeTo} would write. */
  public long encodedLength() {
    checkHasRows();
    if (state == State.POINTS) {
      throw new IllegalStateException(
          "the rows of points() are found one by one, and cannot be written at once");
    }
    return encoder.startResult(binding, rowCount, state == State.COUNTS);
  }

  /**
   * Writes all the rows of the result, wherever the cursor stands, and returns the number of bytes.
   *
   * <p>They are little-endian and unpadded: an {@code int} row count, an {@code int} that is 1 if
   * rows have counts and 0 after {@link #colors}, and the rows. A row is an {@code int} color id; a
   * {@code long} count and a {@code long} weight, if rows have them; an {@code int} length; and
   * that many bytes of the name in UTF-8.
   *
   * @throws IndexOutOfBoundsException if they do not fit; nothing is then written
   */
  public int writeTo(MutableDirectBuffer buffer, int offset) {
    return encoder.writeTo(binding, encodedLength(), buffer, offset);
  }

  /** The file that the last result is from, and that its color ids and weight scale belong to. */
  public ColorIndex index() {
    checkOpen();
    return binding.index;
  }

  /** One line for people, on how the last query was answered. It allocates. */
  public String explain() {
    checkHasRun();
    return binding.explain(forced);
  }

  /** Started on the result by {@link #encodedLength}. */
  ResultEncoder encoder() {
    return encoder;
  }

  Binding binding() {
    return binding;
  }

  /** Ends the cursor's use; any later call but this throws {@link IllegalStateException}. */
  @Override
  public void close() {
    withoutRows(State.CLOSED);
    follower.close();
  }

  private void run(Question question) {
    run(question, Workspace.ALL_ROWS);
  }

  private void run(Question question, int wantedRows) {
    checkOpen();
    withoutRows(State.NEW);
    follower.stopStepping();
    while (newest.index != follower.newest() || !newest.run(question, wantedRows, forced)) {
      rebind();
    }
    binding = newest;
    result = binding.result();
    rows = result.rows();
    state = State.NO_ROWS;
  }

  private void rebind() {
    Binding next = follower.bind();
    next.adoptChoice(newest);
    newest = next;
  }

  private void withoutRows(State next) {
    state = next;
    row = -1;
    rowCount = 0;
  }

  private QueryCursor offerRows(State next) {
    state = next;
    rowCount = result.size();

    return this;
  }

  /** The row under the cursor; it has no count in it if the query did not count. */
  private long current() {
    if (row < 0 || row >= rowCount) {
      throw noRow();
    }
    return rows[row];
  }

  private IllegalStateException noRow() {
    checkHasRows();
    return new IllegalStateException(
        row < 0 ? "call next() before reading a row" : "there are no more rows");
  }

  private RuntimeException noCount() {
    return state == State.COLORS
        ? new IllegalStateException("colors() does not count; use histogram() or top(n)")
        : index()
            .damaged(
                LayoutException.corrupt("a section", "a positive count", Result.count(current())));
  }

  private void checkHasRows() {
    checkHasRun();
    if (state == State.NO_ROWS) {
      throw new IllegalStateException(
          "distinct(), isEmpty() and totals have no rows; use colors(), histogram() or top(n)");
    }
    if (state == State.POINTS_OF_ANOTHER_RANGE) {
      throw new IllegalStateException("the range has changed since points(); call it again");
    }
  }

  private void checkHasRun() {
    checkOpen();
    if (state == State.NEW) {
      throw new IllegalStateException(
          "no query has run; call colors(), histogram() or top(n) first");
    }
  }

  private void changeRange() {
    checkOpen();
    if (state == State.POINTS) {
      withoutRows(State.POINTS_OF_ANOTHER_RANGE);
      follower.stopStepping();
    }
  }

  private void checkOpen() {
    if (state == State.CLOSED) {
      throw new IllegalStateException("the cursor is closed");
    }
  }

  private int checkAxis(int axis) {
    changeRange();
    return checkIsAxis(axis);
  }

  private int checkIsAxis(int axis) {
    if (axis < 0 || axis >= box.axisCount()) {
      throw Axis.noSuchAxis(axis, index().axes());
    }
    return axis;
  }

  private int checkBound(int axis, double bound) {
    checkAxis(axis);
    if (Double.isNaN(bound)) {
      throw new IllegalArgumentException(
          "a bound on axis '" + index().axes().get(axis).name() + "' is NaN");
    }
    return axis;
  }

  /** What answers for the range. Its caller keeps the index open. */
  Planner planner() {
    checkOpen();
    return newest.planner();
  }
}
