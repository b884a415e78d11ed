package dev.gamut.internal.structure.cube;

import dev.gamut.internal.wordram.PackedRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses every group's lattices, so that one byte more would speed any kind of query up by as
 * much, in proportion to its time and to how often it is asked.
 */
final class LatticePlanner {
  /** The boxes that are planned for cover these shares of each bounded axis. */
  private static final double[] SHARES = {0.5, 0.2};

  /**
   * How much a query counts for, by the number of axes that it bounds; the first two count as all
   * three do.
   */
  private static final double[] IMPORTANCE = {0, 0.5, 0.5, 2};

  private static final int FIRST_TWO_AXES = 0b11;

  /** A byte more for each point must save this share of one kind of query's time. */
  private static final double LEAST_GAIN = 0.01;

  private static final double MAX_TABLE_BYTES = 1.5e9;
  private static final int LEAST_SLAB_POINTS = 256;
  private static final int ROUNDS = 3;
  private static final int HALVINGS = 16;

  /** The greatest price tried, over the least. */
  private static final double PRICE_RANGE = 1e9;

  /** A lattice or none, with the space of its rows and the time of a typical query. */
  private record Option(@Nullable Lattice lattice, double bytes, double nanos) {}

  /** By kind of lattice, then by group. */
  private final List<List<List<Option>>> options = new ArrayList<>();

  /** What a nanosecond is worth in each kind of query. */
  private final double[] worth;

  private final double leastPrice;
  private double price;

  LatticePlanner(List<SortedGroup> groups, int pointCount, double maxBytes) {
    this.worth = new double[CubeLayout.latticeCount(groups.get(0).orders.length)];
    this.leastPrice = LEAST_GAIN / pointCount;
    for (int kind = 0; kind < worth.length; kind++) {
      int axes = CubeLayout.axesOfLattice(kind);
      options.add(groups.stream().map(group -> options(group, axes)).toList());
    }
    // A query's time depends on the choice, and the choice on what its time is worth.
    Arrays.fill(worth, 1);
    for (int round = 0; round < ROUNDS; round++) {
      for (int kind = 0; kind < worth.length; kind++) {
        int axes = CubeLayout.axesOfLattice(kind);
        worth[kind] =
            IMPORTANCE[axes == FIRST_TWO_AXES ? CubeLayout.AXES : Integer.bitCount(axes)]
                / (CubeCost.START_NANOS + sum(kind, Option::nanos));
      }
      findPrice(maxBytes);
    }
  }

  @Nullable Lattice chosen(int group, int kind) {
    return cheapest(kind, options.get(kind).get(group)).lattice();
  }

  /** Sets the lowest price of a byte at which the choice fits. */
  private void findPrice(double maxBytes) {
    double low = leastPrice;
    double high = leastPrice * PRICE_RANGE;
    for (int i = 0; i < HALVINGS; i++) {
      price = Math.sqrt(low * high);
      if (IntStream.range(0, worth.length).mapToDouble(kind -> sum(kind, Option::bytes)).sum()
          <= maxBytes) {
        high = price;
      } else {
        low = price;
      }
    }
    price = high;
  }

  private double sum(int kind, ToDoubleFunction<Option> measure) {
    double sum = 0;
    for (List<Option> ofGroup : options.get(kind)) {
      sum += measure.applyAsDouble(cheapest(kind, ofGroup));
    }
    return sum;
  }

  private Option cheapest(int kind, List<Option> choices) {
    return Collections.min(
        choices,
        Comparator.comparingDouble(
            option -> option.nanos() * worth[kind] + option.bytes() * price));
  }

  private static List<Option> options(SortedGroup group, int axes) {
    Ruler ruler = group.ruler;
    List<Option> options = new ArrayList<>(List.of(new Option(null, 0, nanos(group, axes, null))));
    boolean isLine = Integer.bitCount(axes) == 1;
    int step = isLine ? LEAST_SLAB_POINTS : ruler.layerPoints;
    for (int slabPoints = step;
        slabPoints < ruler.pointCount;
        slabPoints += step * (1 + slabPoints / step / 8)) {
      int mostSheets = isLine ? 1 : slabPoints / ruler.unitPoints;
      for (int sheets = 1; sheets <= mostSheets; sheets += 1 + sheets / 4) {
        Option option = option(group, new Lattice(ruler, axes, slabPoints, sheets));
        if (option.bytes() > MAX_TABLE_BYTES) {
          break;
        }
        options.add(option);
      }
    }
    return options;
  }

  private static Option option(SortedGroup group, Lattice lattice) {
    double bytes = 0;
    int sheetWords = 0;
    for (int table = 0; table <= CubeLayout.SLAB_TABLE; table++) {
      if (lattice.hasTable(table)) {
        int words = group.rowWords(lattice, table);
        bytes += 2 * PackedRows.HEADER_BYTES + (1 + lattice.rowCount(table)) * words * Long.BYTES;
        sheetWords = table == CubeLayout.SLAB_TABLE ? sheetWords : words;
      }
    }
    int slabWords = group.rowWords(lattice, CubeLayout.SLAB_TABLE);
    return new Option(
        lattice,
        bytes,
        nanos(
            group,
            lattice.axes,
            CubeCost.RowNanos.of(lattice, group.colors.colorCount(), slabWords, sheetWords)));
  }

  private static double nanos(SortedGroup group, int axes, CubeCost.@Nullable RowNanos rows) {
    CubeCost cost = new CubeCost();
    double nanos = 0;
    for (double share : SHARES) {
      Arrays.setAll(cost.shares, axis -> (axes & (1 << axis)) == 0 ? 1 : share);
      nanos +=
          Integer.bitCount(axes) == 1
              ? CubeCost.spanNanos(group.ruler, share, rows)
              : cost.best(group.ruler, axes, rows);
    }
    return nanos / SHARES.length
        + CubeCost.GROUP_NANOS
        + CubeCost.drainNanos(group.colors.colorCount(), group.ruler.pointCount);
  }
}
