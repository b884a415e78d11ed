package dev.gamut.bench.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Colored points on any number of axes. Colors are numbered as Gamut numbers them, from 0 in name
 * order, so that answers compare by id.
 *
 * @param colors the color ids by row; shared, so not to be changed
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Dataset(List<DataColumn> columns, int[] colors, List<String> colorNames) {
  private static final Comparator<String> BY_CODE_POINT =
      Comparator.comparing(name -> name.codePoints().toArray(), Arrays::compare);

  /** Row i has the color {@code names.get(nameIndexes[i])}. Names that no row has are dropped. */
  public static Dataset of(List<DataColumn> columns, int[] nameIndexes, List<String> names) {
    boolean[] used = new boolean[names.size()];
    for (int index : nameIndexes) {
      used[index] = true;
    }
    List<Integer> inNameOrder =
        IntStream.range(0, used.length)
            .filter(index -> used[index])
            .boxed()
            .sorted(Comparator.comparing(names::get, BY_CODE_POINT))
            .toList();
    int[] ids = new int[names.size()];
    for (int id = 0; id < inNameOrder.size(); id++) {
      ids[inNameOrder.get(id)] = id;
    }
    int[] colors = new int[nameIndexes.length];
    Arrays.setAll(colors, row -> ids[nameIndexes[row]]);
    return new Dataset(List.copyOf(columns), colors, inNameOrder.stream().map(names::get).toList());
  }

  public int pointCount() {
    return colors.length;
  }

  public int axisCount() {
    return columns.size();
  }

  /** Whether the axes are the latitude and longitude of a geo index. */
  public boolean isGeo() {
    return columns.get(0).unit() == Unit.GEO_STEPS;
  }

  public int colorCount() {
    return colorNames.size();
  }

  /** The values by axis, then row; shared, so not to be changed. */
  public int[][] coordinates() {
    return columns.stream().map(DataColumn::values).toArray(int[][]::new);
  }
}
