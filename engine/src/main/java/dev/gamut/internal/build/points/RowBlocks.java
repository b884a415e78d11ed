package dev.gamut.internal.build.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Rows in no fixed order, as they were collected. They are only read.
 *
 * @param lastSize the rows in use in the last block
 * @param newColor turns a stored color into the one wanted
 */
public record RowBlocks(List<Points> blocks, int lastSize, IntUnaryOperator newColor) {
  /** Some rows of one block. */
  record Piece(Points block, int from, int to) {}

  public static RowBlocks of(Points points) {
    return new RowBlocks(List.of(points), points.size(), IntUnaryOperator.identity());
  }

  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      int size = i == blocks.size() - 1 ? lastSize : blocks.get(i).size();
      for (int from = 0; from < size; from += Buckets.PIECE) {
        pieces.add(new Piece(blocks.get(i), from, Math.min(size, from + Buckets.PIECE)));
      }
    }
    return pieces;
  }
}
