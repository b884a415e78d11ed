package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The rows of {@code points()}. */
class PointsTest extends WithShapes {
  private long found;

  @Test
  void equalTheScan() throws IOException {
    forSeeds(
        120,
        random -> {
          int size = 1 + random.nextInt(1 << random.nextInt(4, 14));
          DataSet data = DataSet.random(random, size, random.nextInt(1, 6));
          ColorIndex index =
              open(
                  data.builder()
                      .without(Structure.GRID)
                      .without(Structure.CUBE)
                      .segmentPoints(1 + size / random.nextInt(1, 4)));
          QueryCursor cursor = index.newCursor();
          for (int i = 0; i < 8; i++) {
            long[][] box = data.window(random, random.nextInt(data.axisCount + 1));
            DataSet.select(cursor, box);
            Set<String> colors =
                i % 2 == 0
                    ? data.scan(box).keySet()
                    : TotalsScan.choose(random, data, index, cursor, data.scan(box)).keySet();
            assertEquals(scan(data, box, colors), read(cursor, data.axisCount));
          }
        });
    assertThat(found).isGreaterThan(50_000);
  }

  private static List<String> scan(DataSet data, long[][] box, Set<String> colors) {
    return IntStream.range(0, data.points.length)
        .filter(
            row ->
                colors.contains(data.colors[row])
                    && IntStream.range(0, box.length)
                        .allMatch(
                            axis ->
                                box[axis][0] <= data.points[row][axis]
                                    && data.points[row][axis] <= box[axis][1]))
        .mapToObj(
            row ->
                Arrays.toString(data.points[row])
                    + data.colors[row]
                    + " "
                    + (data.weighted ? data.weights[row] : 1))
        .sorted()
        .toList();
  }

  private List<String> read(QueryCursor cursor, int axisCount) {
    List<String> rows = new ArrayList<>();
    for (cursor.points(); cursor.next(); found++) {
      rows.add(
          Arrays.toString(IntStream.range(0, axisCount).mapToLong(cursor::longValue).toArray())
              + cursor.colorName()
              + " "
              + cursor.weight());
    }
    assertThat(cursor.next()).isFalse();
    return rows.stream().sorted().toList();
  }

  private static IndexBuilder line(int size, String color) {
    IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofDouble("y"));
    for (int i = 0; i < size; i++) {
      builder.set(0, i).set(1, -i / 4.0).add(color);
    }
    return builder;
  }

  @Test
  void areFoundAsTheyAreAskedFor() throws IOException {
    QueryCursor cursor = open(line(100_000, "a")).newCursor().atLeast(0, 500).points();
    assertThat(cursor.next()).isTrue();
    assertThat(cursor.doubleValue(1)).isEqualTo(-cursor.doubleValue(0) / 4);
    assertThat(DataSet.steps(cursor)).isLessThan(400);
  }

  @Test
  void misuseIsNamed() throws IOException {
    ColorIndex index = open(line(1000, "a"));
    QueryCursor cursor = index.newCursor().points();
    assertThatIllegalStateException()
        .isThrownBy(() -> cursor.longValue(0))
        .withMessageContaining("next()");
    cursor.next();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cursor.longValue(1))
        .withMessageContaining("'y' holds doubles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cursor.doubleValue(2))
        .withMessageContaining("axis");
    assertThatIllegalStateException()
        .isThrownBy(cursor::encodedLength)
        .withMessageContaining("points()");
    assertThatIllegalStateException()
        .isThrownBy(cursor.atMost(0, 5)::next)
        .withMessageContaining("range has changed");
    cursor.histogram().next();
    assertThatIllegalStateException()
        .isThrownBy(() -> cursor.longValue(0))
        .withMessageContaining("points()");
    assertThatThrownBy(cursor.using(Structure.GRID)::points)
        .isInstanceOf(UnsupportedQueryException.class)
        .hasMessageContaining("coordinates");
    cursor.usingPlanner().points();
    index.close();
    assertThatIllegalStateException().isThrownBy(cursor::next).withMessageContaining("closed");
  }

  @Test
  void stayWithTheirFileOverReloads() throws IOException {
    try (LiveIndex live = LiveIndex.open(write(line(1000, "old")))) {
      QueryCursor cursor = live.newCursor().points();
      ColorIndex old = live.current();
      int rows = 0;
      for (; cursor.next(); rows++) {
        assertThat(cursor.colorName()).isEqualTo("old");
        if (rows % 400 == 0) {
          live.reload(write(line(5, "new")));
        }
      }
      assertThat(rows).isEqualTo(1000);
      live.reload();
      assertThat(cursor.next()).isFalse();
      assertThat(cursor.total()).isEqualTo(5);
      assertThatIllegalStateException().isThrownBy(old::newCursor).withMessageContaining("closed");
    }
  }
}
