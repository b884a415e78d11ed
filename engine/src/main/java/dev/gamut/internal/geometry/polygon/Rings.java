package dev.gamut.internal.geometry.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rings of a polygon as they are given: parts, each a shell and its holes. Not thread-safe. */
public final class Rings {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ring(double[] coordinates, int number) {}

  private final List<List<Ring>> parts = new ArrayList<>();
  private int ringCount;
  private long vertexCount;

  /** Starts a part. */
  public void addShell(double[] coordinates) {
    parts.add(new ArrayList<>());
    addHole(coordinates);
  }

  /** Adds x, y pairs to the last part. */
  public void addHole(double[] coordinates) {
    int number = ++ringCount;
    int length = coordinates.length;
    vertexCount += length / 2 - 1;
    checkVertexCount(vertexCount);
    if (length % 2 != 0) {
      throw invalid(number, "has " + length + " coordinates, which are not x, y pairs");
    }
    if (!Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw invalid(number, "has a coordinate that is not finite");
    }
    if (length > 0
        && (coordinates[0] != coordinates[length - 2]
            || coordinates[1] != coordinates[length - 1])) {
      throw invalid(
          number,
          "is not closed: it starts at "
              + place(coordinates[0], coordinates[1])
              + " and ends at "
              + place(coordinates[length - 2], coordinates[length - 1]));
    }
    double[] distinct = withoutRepeats(coordinates);
    if (distinct.length < 8) {
      throw invalid(number, "has fewer than 3 distinct vertices");
    }
    parts.get(parts.size() - 1).add(new Ring(distinct, number));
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

  /** The edges, or an error if rings cross or are nested wrongly. */
  public Edges toEdges() {
    // Rings that are near in x become near in the tree, which keeps its boxes small.
    Comparator<Ring> byX = Comparator.comparingDouble(ring -> ring.coordinates[0]);
    parts.sort(Comparator.comparing(part -> part.get(0), byX));
    List<Ring> rings = new ArrayList<>();
    int[] shellOf = new int[ringCount];
    for (List<Ring> part : parts) {
      part.subList(1, part.size()).sort(byX);
      Arrays.fill(shellOf, rings.size(), rings.size() + part.size(), rings.size());
      rings.addAll(part);
    }
    Edges edges = new Edges(rings.stream().map(Ring::coordinates).toList());
    new Validity(edges, shellOf, rings.stream().mapToInt(Ring::number).toArray()).check();
    return edges;
  }

  static IllegalArgumentException invalid(int ringNumber, String fault) {
    return new IllegalArgumentException("ring " + ringNumber + " of the polygon " + fault);
  }

  static String place(double x, double y) {
    return "(" + x + " " + y + ")";
  }
}
