package dev.gamut;

import dev.gamut.internal.build.staging.RowPile;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.geometry.shape.Globe;
import dev.gamut.internal.index.IndexWriter;
import dev.gamut.internal.index.Rows;
import dev.gamut.internal.index.SizeLimit;
import dev.gamut.internal.index.Text;
import dev.gamut.internal.structure.AxisSpec;
import dev.gamut.internal.structure.Catalog;
import dev.gamut.internal.structure.Settings;
import dev.gamut.internal.structure.StructureFormat;
import dev.gamut.internal.structure.all.Structures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects rows and writes them as one index file. The same rows, in any order, with the same
 * options give the same bytes. Not thread-safe; {@link #writeTo} uses all cores.
 *
 * <p>The heap holds the color names and one {@link #segmentPoints segment}. More rows than that are
 * staged in temporary files, and if those fail, {@code add} throws an {@link UncheckedIOException}
 * and leaves its row out. A row past a limit (2^36 points, 2^26 colors, 65,535 bytes of UTF-8 in a
 * name) is an {@link IllegalArgumentException}. After an {@link Error} in {@code add}, such as
 * running out of memory, the builder refuses all further rows and writes.
 */
public final class IndexBuilder implements AutoCloseable {
  private final List<Axis> axes;
  private final boolean[] holdsDoubles;
  private final long[] point;

  /** By label, whether a structure was asked for or left out. */
  private final Map<String, Boolean> chosen = new HashMap<>();

  private final Map<String, String> metadata = new TreeMap<>();
  private @Nullable Rows rows;

  /** An error that struck while the rows were being changed, after which they cannot be trusted. */
  private @Nullable Error failure;

  private int axesSet;
  private int weightScale;
  private long seed;
  private int orientation;
  private boolean geo;
  private int segmentPoints;
  private @Nullable Integer gridBytes;
  private long maxBytes = SizeLimit.DEFAULT_BYTES;
  private Catalog catalog = Structures.CATALOG;
  private DoubleConsumer progress = share -> {};

  IndexBuilder(List<Axis> axes) {
    if (axes.isEmpty() || axes.size() > Settings.MAX_AXES) {
      throw new IllegalArgumentException(
          "an index has 1 to " + Settings.MAX_AXES + " axes, not " + axes.size());
    }
    Set<String> names = new HashSet<>();
    this.holdsDoubles = new boolean[axes.size()];
    for (int axis = 0; axis < axes.size(); axis++) {
      holdsDoubles[axis] = axes.get(axis).spec().holdsDoubles();
      if (!names.add(axes.get(axis).name())) {
        throw new IllegalArgumentException("two axes are named '" + axes.get(axis).name() + "'");
      }
    }
    this.axes = axes;
    this.point = new long[axes.size()];
    this.segmentPoints = Settings.defaultSegmentPoints(axes.size());
    this.rows =
        new Rows(
            new RowPile(axes.size(), segmentPoints, Path.of(System.getProperty("java.io.tmpdir"))));
  }

  /**
   * Sets one coordinate of the next row.
   *
   * @throws IllegalArgumentException if the axis holds doubles and none equals the value
   */
  public IndexBuilder set(int axis, long value) {
    if (!holdsDoubles(axis)) {
      return setKey(axis, value);
    }
    if (Keys.compare(value, (double) value) != 0) {
      throw cannotHold(axis, value + " exactly");
    }
    return setKey(axis, Keys.ofDouble((double) value));
  }

  /**
   * Sets one coordinate of the next row.
   *
   * @throws IllegalArgumentException if the value is NaN or infinite, or if the axis holds integers
   *     and none equals it
   */
  public IndexBuilder set(int axis, double value) {
    boolean asDouble = holdsDoubles(axis);
    if (!Double.isFinite(value) || (!asDouble && Keys.compare((long) value, value) != 0)) {
      throw cannotHold(axis, String.valueOf(value));
    }
    return setKey(axis, asDouble ? Keys.ofDouble(value) : (long) value);
  }

  /**
   * Adds a row of weight 1 at the coordinates just set.
   *
   * @throws IllegalStateException if an axis has not been set since the last row
   */
  public IndexBuilder add(String color) {
    try {
      completeRow(color).add(point, color);
    } catch (Error e) {
      failure = e;
      throw e;
    }
    axesSet = 0;
    return this;
  }

  /**
   * Adds a row with a weight, which may be zero or negative, and makes the index a weighted one.
   *
   * @throws IllegalArgumentException if some of this color's weights would sum past 64 bits
   * @throws IllegalStateException if an axis has not been set since the last row
   */
  public IndexBuilder add(String color, long weight) {
    try {
      completeRow(color).add(point, color, weight);
    } catch (Error e) {
      failure = e;
      throw e;
    }
    axesSet = 0;
    return this;
  }

  /**
   * Makes the first two axes a latitude from -90 to 90 and a longitude from -180 to 180, in
   * degrees, for {@link QueryCursor#near} and for bounds across the date line.
   *
   * @throws IllegalArgumentException if there is one axis, if either is a timestamp, or if a row so
   *     far is off the globe
   */
  public IndexBuilder geo() {
    if (axes.size() < 2 || axes.stream().limit(2).anyMatch(axis -> axis.timeUnit().isPresent())) {
      throw new IllegalArgumentException(
          "a geo index needs a latitude and a longitude as its first two axes, not " + axes);
    }
    RowPile pile = rows().pile();
    for (int axis = 0; axis < 2; axis++) {
      if (pile.count() > 0) {
        checkOnGlobe(axis, pile.min(axis));
        checkOnGlobe(axis, pile.max(axis));
      }
      if (((axesSet >> axis) & 1) != 0) {
        checkOnGlobe(axis, point[axis]);
      }
    }
    geo = true;
    return this;
  }

  /**
   * Builds a structure besides the defaults.
   *
   * @throws IllegalArgumentException if the index has too few axes for it
   */
  public IndexBuilder with(Structure structure) {
    int leastAxes = catalog.named(structure.toString()).leastAxes();
    if (axes.size() < leastAxes) {
      throw new IllegalArgumentException(
          structure + " needs at least " + leastAxes + " axes, and this index has " + axes.size());
    }
    chosen.put(structure.toString(), true);
    return this;
  }

  /**
   * Leaves a structure out. On three axes, leaving out the strips also leaves out the cube that
   * stands in for them, unless it is asked for.
   *
   * @throws IllegalArgumentException for the tree, which holds the points
   */
  public IndexBuilder without(Structure structure) {
    if (structure == Structure.TREE) {
      throw new IllegalArgumentException("the tree holds the points and cannot be left out");
    }
    chosen.put(structure.toString(), false);
    if (structure == Structure.STRIPS && axes.size() == 3) {
      chosen.putIfAbsent(Structure.CUBE.toString(), false);
    }
    return this;
  }

  /**
   * Sets which orthants the dominance structures answer, for the first three axes; all LE by
   * default.
   */
  public IndexBuilder orient(Orientation first, Orientation second, Orientation third) {
    List<Orientation> sides = List.of(first, second, third);
    orientation =
        IntStream.range(0, sides.size())
            .map(axis -> sides.get(axis) == Orientation.GE ? 1 << axis : 0)
            .sum();
    return this;
  }

  /**
   * Stores a note in the file, such as the version of its data, in place of any with that key.
   * There may be 1,024, and a key or value has the limits of a color's name.
   */
  public IndexBuilder metadata(String key, String value) {
    Text.checkedLength(key, () -> "a metadata key");
    Text.checkedLength(value, () -> "the metadata for '" + key + "'");
    if (metadata.size() == Settings.MAX_METADATA && !metadata.containsKey(key)) {
      throw new IllegalArgumentException(
          "an index holds at most " + Settings.MAX_METADATA + " metadata entries");
    }
    metadata.put(key, value);
    return this;
  }

  /** Sets the seed of randomized structures, 0 by default. No answer depends on it. */
  public IndexBuilder seed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Makes the index a weighted one, whose weights stand for decimals with this many places, 0 to
   * 18. The API still takes and returns the integers.
   */
  public IndexBuilder weightScale(int decimalPlaces) {
    weightScale = checkRange("the weight scale", decimalPlaces, 0, Settings.MAX_WEIGHT_SCALE);
    try {
      rows().pile().keepWeights();
    } catch (Error e) {
      failure = e;
      throw e;
    }
    return this;
  }

  /**
   * Sets the most points in a segment, the unit that is built at one time. A build needs 100 to 200
   * bytes of heap for each, more with weights or more than 2 axes. The default is 2^24 and the
   * limit 2^26; on more than 3 axes they are 2^23 and 2^24. Fewer segments answer faster.
   */
  public IndexBuilder segmentPoints(int points) {
    segmentPoints =
        checkRange("the segment size", points, 1, Settings.maxSegmentPoints(axes.size()));
    rows().pile().setHeapRows(points);
    return this;
  }

  /**
   * Trades size for speed: sets the most bytes a point, 0 to 256, that the {@link Structure#GRID
   * grid} or the {@link Structure#CUBE cube} may spend on its tables of counts. Each takes less
   * where more would gain little; at 0 the grid has only its smallest table, and the cube none. The
   * default is 23, or 29 with up to 256 colors, and 4 less on a geo index of 3 or more axes. It may
   * change between releases; a file records its own. No answer depends on it.
   *
   * @throws IllegalArgumentException if the number is out of range
   */
  public IndexBuilder gridBytes(int bytesPerPoint) {
    gridBytes = checkRange("the grid's bytes a point", bytesPerPoint, 0, Settings.MAX_GRID_BYTES);
    return this;
  }

  /**
   * Sets where staging files are made, {@code java.io.tmpdir} by default. It needs room for up to
   * three times the rows, at 8 bytes a coordinate or weight and 4 a color.
   */
  public IndexBuilder stagingFolder(Path folder) {
    rows().pile().setFolder(Objects.requireNonNull(folder));
    return this;
  }

  /**
   * Has {@link #writeTo} report the share done, from 0 to 1: at its start and after each segment,
   * on the calling thread.
   */
  public IndexBuilder progress(DoubleConsumer listener) {
    progress = Objects.requireNonNull(listener);
    return this;
  }

  /**
   * Limits the bytes of the structures other than tree, grid, cube and strips, 8 GiB by default.
   * {@link #writeTo} estimates them first, and past the limit throws an {@link
   * IllegalArgumentException} that says what they would take.
   */
  public IndexBuilder maxBytes(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the limit on bytes must be 0 or more, not " + bytes);
    }
    maxBytes = bytes;
    return this;
  }

  /** Builds from other structures than those that ship, or from the same with other parameters. */
  IndexBuilder catalog(Catalog catalog) {
    this.catalog = catalog;
    return this;
  }

  /**
   * Writes the rows so far. The file appears whole or not at all: after a failure, whatever was at
   * the path is still there. Readers of a replaced file keep the old one.
   *
   * @throws java.io.InterruptedIOException soon after the thread is interrupted; it stays so, and
   *     the builder keeps its rows
   * @throws IllegalArgumentException if the index would pass {@link #maxBytes} or 65,536 segments
   * @throws IllegalStateException if the builder is closed
   */
  public void writeTo(Path path) throws IOException {
    List<AxisSpec> specs = axes.stream().map(Axis::spec).toList();
    List<StructureFormat> structures = catalog.formats();
    structures.removeIf(
        format -> !chosen.getOrDefault(format.label(), format.isDefault(axes.size(), geo)));
    IndexWriter.write(
        path,
        rows(),
        new Settings(
            specs,
            weightScale,
            structures,
            seed,
            segmentPoints,
            gridBytes != null
                ? gridBytes
                : Settings.defaultGridBytes(rows().colorCount(), axes.size(), geo),
            orientation,
            geo,
            metadata),
        new SizeLimit(maxBytes),
        progress);
  }

  /** Drops the rows and deletes any staging files. */
  @Override
  public void close() {
    if (rows != null) {
      rows.close();
    }
    rows = null;
  }

  private Rows rows() {
    if (rows == null) {
      throw new IllegalStateException("the builder is closed");
    }
    if (failure != null) {
      throw new IllegalStateException(
          "the builder may have lost rows to " + failure + "; start a new one", failure);
    }
    return rows;
  }

  private Rows completeRow(String color) {
    Objects.requireNonNull(color, "the color is null; use \"\" for a row without one");
    Rows target = rows();
    int missing = Integer.numberOfTrailingZeros(~axesSet);
    if (missing < point.length) {
      throw new IllegalStateException(
          "axis '" + axes.get(missing).name() + "' is not set for this row");
    }
    return target;
  }

  private boolean holdsDoubles(int axis) {
    if (axis < 0 || axis >= holdsDoubles.length) {
      throw Axis.noSuchAxis(axis, axes);
    }
    return holdsDoubles[axis];
  }

  private void checkOnGlobe(int axis, long key) {
    Globe.check(axis, Keys.toDouble(key, holdsDoubles[axis]));
  }

  private IndexBuilder setKey(int axis, long key) {
    if (geo && axis < 2) {
      axesSet &= ~(1 << axis);
      checkOnGlobe(axis, key);
    }
    point[axis] = key;
    axesSet |= 1 << axis;
    return this;
  }

  private IllegalArgumentException cannotHold(int axis, String value) {
    axesSet &= ~(1 << axis);
    return new IllegalArgumentException(
        "axis '"
            + axes.get(axis).name()
            + "' holds "
            + (holdsDoubles[axis] ? "finite doubles" : "64-bit integers")
            + " and cannot hold "
            + value);
  }

  private static int checkRange(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
