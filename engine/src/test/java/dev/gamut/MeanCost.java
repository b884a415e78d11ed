package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;

/** What a query costs a structure on average. The nodes are those of random color trees. */
record MeanCost(double nodes, double steps) {
  private static final int QUERIES = 300;

  /** Measures and prints the cost of ranges, each of which must hold exactly k colors. */
  static MeanCost of(
      ColorIndex index, Structure structure, String label, int k, Consumer<QueryCursor> nextRange) {
    double nodes = 0;
    double steps = 0;
    try (QueryCursor cursor = index.newCursor().using(structure)) {
      for (int i = 0; i < QUERIES; i++) {
        nextRange.accept(cursor.reset());
        assertThat(cursor.distinct()).isEqualTo(k);
        assertThat(cursor.explain()).startsWith(structure.toString());
        nodes += DataSet.colorNodes(cursor);
        steps += DataSet.steps(cursor);
      }
    }
    System.out.printf(
        "%s, %s, n = %,d, C = %,d, k = %,d: %.1f nodes, %.0f steps%n",
        structure,
        label,
        index.pointCount(),
        index.colorCount(),
        k,
        nodes / QUERIES,
        steps / QUERIES);
    return new MeanCost(nodes / QUERIES, steps / QUERIES);
  }
}
