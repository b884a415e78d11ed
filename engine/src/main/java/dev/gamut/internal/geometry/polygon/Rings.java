package dev.gamut.internal.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rings of a polygon as they are given, member by member. Not thread-safe. */
public final class Rings {
  private final List<List<double[]>> members = new ArrayList<>();
  private int ringCount;
  private long vertexCount;

  /** Starts a member of the union. */
  public void startMember() {
    members.add(new ArrayList<>());
  }

  /** Adds x, y pairs to the last member. A ring may be empty, a point or a line. */
  public void add(double[] coordinates) {
    int number = ++ringCount;
    int length = coordinates.length;
    if (length == 0) {
      return;
    }
    vertexCount += Math.max(1, length / 2 - 1);
    checkVertexCount(vertexCount);
    if (length % 2 != 0) {
      throw invalid(number, "has " + length + " coordinates, which are not x, y pairs");
    }
    if (!Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw invalid(number, "has a coordinate that is not finite");
    }
    double[] ring = withoutRepeats(coordinates);
    if (ring.length <= 4) {
      // A point or one edge can be closed in only one way.
      ring = Arrays.copyOf(ring, ring.length + 2);
      System.arraycopy(ring, 0, ring, ring.length - 2, 2);
    } else if (coordinates[0] != coordinates[length - 2]
        || coordinates[1] != coordinates[length - 1]) {
      throw invalid(
          number,
          "is not closed: it starts at "
              + place(coordinates[0], coordinates[1])
              + " and ends at "
              + place(coordinates[length - 2], coordinates[length - 1]));
    }
    members.get(members.size() - 1).add(ring);
  }

  static void checkVertexCount(long count) {
    if (count > Edges.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a polygon has at most " + Edges.MAX_VERTICES + " vertices");
    }
  }

  private static double[] withoutRepeats(double[] coordinates) {
    return IntStream.range(0, coordinates.length)
        .filter(
            i ->
                i < 2
                    || coordinates[i] != coordinates[i - 2]
                    || coordinates[i ^ 1] != coordinates[(i ^ 1) - 2])
        .mapToDouble(i -> coordinates[i])
        .toArray();
  }

  Members toMembers() {
    // Rings that are near in x become near in the tree, which keeps its boxes small.
    members.forEach(rings -> rings.sort(Comparator.comparingDouble(ring -> ring[0])));
    return new Members(members.stream().filter(rings -> !rings.isEmpty()).map(Edges::new).toList());
  }

  private static IllegalArgumentException invalid(int ringNumber, String fault) {
    return new IllegalArgumentException("ring " + ringNumber + " of the polygon " + fault);
  }

  static String place(double x, double y) {
    return "(" + x + " " + y + ")";
  }
}
