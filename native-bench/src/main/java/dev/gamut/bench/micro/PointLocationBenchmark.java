package dev.gamut.bench.micro;

import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.dominance.OrthantUnion;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.structure.location.SpatialTable;
import dev.gamut.internal.structure.location.SpatialTableWriter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The first orthant over a corner, among anti-correlated points, from the 3-D table or a scan. */
public class PointLocationBenchmark extends Micro {
  @Param({"10000", "1000000"})
  public int points;

  private IntRows rows = new IntRows(3);
  private Section table = new SectionBuffer().toSection();

  @Setup
  public void build() {
    long[][] keys = {
      random.longs(points, 0, 1 << 28).toArray(),
      random.longs(points, 0, 1 << 28).toArray(),
      new long[points]
    };
    Arrays.setAll(keys[2], i -> -keys[0][i] - keys[1][i]);
    rows = new IntRows(3);
    IntStream.range(0, points).forEach(i -> rows.add(i, 0, 0, 0));
    for (int axis = 0; axis < 3; axis++) {
      int[] order = RadixSort.sortWithOrder(keys[axis]);
      for (int rank = 0; rank < points; rank++) {
        rows.set(order[rank], axis, rank);
      }
    }
    OrthantUnion union = new OrthantUnion(points, points);
    IntStream.range(0, points).forEach(i -> union.insert(rows, i));
    SectionBuffer out = new SectionBuffer();
    SpatialTableWriter.append(out, union.boxes());
    table = out.toSection();
  }

  @Benchmark
  public long table() {
    int near = random.nextInt(points);
    return SpatialTable.find(table, 0, above(near, 0), above(near, 1), above(near, 2), steps);
  }

  @Benchmark
  public long scan() {
    int near = random.nextInt(points);
    int x = above(near, 0);
    int y = above(near, 1);
    int z = above(near, 2);
    int first = 0;
    while (((x - rows.get(first, 0)) | (y - rows.get(first, 1)) | (z - rows.get(first, 2))) < 0) {
      first++;
    }
    return first;
  }

  /** About as far above a point as its neighbours are from it. */
  private int above(int point, int axis) {
    return Math.min(points - 1, rows.get(point, axis) + random.nextInt((int) Math.sqrt(points)));
  }
}
