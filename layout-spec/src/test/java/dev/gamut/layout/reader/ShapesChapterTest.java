package dev.gamut.layout.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The sketches and rows of {@code shapes} agree with the points in the tree. */
class ShapesChapterTest {
  private static final int SHAPES = 10;

  /** The bytes, pairs and singles that were read. */
  private final int[] parts = new int[3];

  private static List<Segment> segments() throws IOException {
    List<Segment> segments =
        Golden.segments().stream()
            .filter(segment -> (segment.schema().structures() >>> SHAPES & 1) != 0)
            .toList();
    assertThat(segments).hasSize(2);
    return segments;
  }

  @Test
  void aSketchIsItsPointInStepsAcrossTheLeaf() throws IOException {
    for (Segment segment : segments()) {
      Tree tree = Tree.read(segment);
      Bytes sketches = segment.section(Kind.SHAPES_SKETCHES, 0);
      assertThat(sketches.length()).isEqualTo(512 * Bytes.ceilDiv(segment.pointCount(), 128));
      for (Tree.Node leaf : tree.nodes().stream().filter(node -> node.height() == 0).toList()) {
        for (int a = 0; a < 2; a++) {
          boolean doubles = segment.schema().axes().get(a).doubles();
          double low = value(leaf.least().get(a), doubles);
          double step = (value(leaf.greatest().get(a), doubles) - low) * (1.0 / 65_535);
          for (int i = leaf.from(); i < leaf.to(); i++) {
            double steps = (value(tree.points().get(i).keys().get(a), doubles) - low) / step;
            sketches.expect(
                "point " + i, sketches.unsigned(4 * i + 2 * a, 2), Math.min(65_535, (int) steps));
          }
        }
      }
    }
  }

  private static double value(long key, boolean doubles) {
    return doubles ? Double.longBitsToDouble(key < 0 ? key ^ Long.MAX_VALUE : key) : (double) key;
  }

  @Test
  void aRowCountsItsNode() throws IOException {
    for (Segment segment : segments()) {
      Tree tree = Tree.read(segment);
      int heights = segment.section(Kind.SHAPES_HEAD, 0).i32(0);
      for (Tree.Node node : tree.nodes()) {
        if ((heights >>> node.height() & 1) != 0) {
          int[] expected = new int[segment.colorCount()];
          tree.points()
              .subList(node.from(), node.to())
              .forEach(point -> expected[point.color().rank()]++);
          Bytes rows = segment.section(Kind.SHAPES_ROWS, node.height());
          assertThat(readRow(rows, node.from() / (128 << (2 * node.height())), expected.length))
              .as("%s, %s", rows, node)
              .isEqualTo(expected);
        }
      }
    }
    assertThat(parts).doesNotContain(0);
  }

  private int[] readRow(Bytes rows, int node, int colorCount) {
    int start = rows.i32(4 * node);
    int[] counts = new int[colorCount + 8];
    int largest = 0;
    int at = start + 12;
    for (int rank = 0; rank < 8 * rows.unsigned(start, 2); rank++, at++, parts[0]++) {
      counts[rank] = rows.u8(at);
      largest = Math.max(largest, counts[rank]);
    }
    for (int pair = 0; pair < rows.i32(start + 4); pair++, at += 8, parts[1]++) {
      counts[rows.i32(at)] += rows.i32(at + 4);
    }
    for (int single = 0; single < rows.i32(start + 8); single++, at += 2, parts[2]++) {
      counts[(int) rows.unsigned(at, 2)]++;
    }
    rows.expect("largest byte", rows.unsigned(start + 2, 2), largest);
    rows.expect("end", rows.i32(4 * node + 4), at);
    return Arrays.copyOf(counts, colorCount);
  }
}
