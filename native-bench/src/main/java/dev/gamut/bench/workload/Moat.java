package dev.gamut.bench.workload;

import dev.gamut.bench.data.Dataset;
import dev.gamut.bench.query.BoxRange;
import dev.gamut.bench.query.DrawnWindow;
import dev.gamut.bench.query.QueryWindow;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A hard input: a box full of points in 8 colors, ringed closely by points in 4,096 others. Every
 * query takes just the box, so a kd-tree opens leaves all along its border for an answer of 8 rows.
 *
 * @param upper whether the outer points lie past the upper faces alone, and queries are orthants
 */
public record Moat(boolean upper) implements BenchWorkload {
  private static final int LOW = Synthetic.SPAN / 4;
  private static final int HIGH = 3 * LOW;
  private static final int GAP = 1000;
  private static final int INNER_COLORS = 8;
  private static final int OUTER_COLORS = 4096;
  private static final double OUTER_SHARE = 0.1;

  @Override
  public String name() {
    return upper ? "moat-upper" : "moat";
  }

  @Override
  public boolean isStandard() {
    return false;
  }

  @Override
  public List<QueryWindow> windows(int axes) {
    return List.of(new DrawnWindow(upper ? "corner" : "box", this::draw));
  }

  /** The inner box or orthant, with each face moved out by less than the gap. */
  private BoxRange draw(Dataset data, SplittableRandom random) {
    int[] lows = random.ints(data.axisCount(), LOW - GAP + 1, LOW + 1).toArray();
    int[] highs = random.ints(data.axisCount(), HIGH, HIGH + GAP).toArray();
    return upper ? BoxRange.under(highs) : new BoxRange(lows, highs);
  }

  @Override
  public Dataset load(Request request) {
    SplittableRandom random = new SplittableRandom(request.seed());
    int[][] coordinates = new int[request.axes()][];
    Arrays.setAll(coordinates, axis -> random.ints(request.points(), LOW, HIGH + 1).toArray());
    int[] colors = Synthetic.uniform(request.points(), INNER_COLORS, random);
    for (int i = 0; i < colors.length; i++) {
      if (random.nextDouble() < OUTER_SHARE) {
        int distance = random.nextInt(GAP, 2 * GAP + 1);
        coordinates[random.nextInt(request.axes())][i] =
            !upper && random.nextBoolean() ? LOW - distance : HIGH + distance;
        colors[i] = INNER_COLORS + random.nextInt(OUTER_COLORS);
      }
    }
    return Synthetic.dataset(coordinates, colors, INNER_COLORS + OUTER_COLORS, random);
  }
}
