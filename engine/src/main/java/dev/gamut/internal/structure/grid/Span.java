package dev.gamut.internal.structure.grid;

/**
 * A window's ranks on one axis, split as a run of whole slabs plus two signed edges. Not
 * thread-safe.
 *
 * <p>Each edge is given twice: as a range inside one slab, for the corner cells; and as a strip
 * line's row plus a short range, for where it meets the other axis's whole slabs.
 */
final class Span {
  /** A range of ranks that counts once or minus once. */
  static final class Piece {
    int from;
    int to;
    int sign;

    /** The ranks from {@code start} to {@code end}, negated if they run backwards. */
    void set(int start, int end) {
      from = Math.min(start, end);
      to = Math.max(start, end);
      sign = start <= end ? 1 : -1;
    }

    boolean isEmpty() {
      return from == to;
    }

    int length() {
      return to - from;
    }
  }

  final Piece whole = new Piece();
  int fromSlab;
  int toSlab;
  final Piece[] edges = {new Piece(), new Piece()};
  final Piece[] strips = {new Piece(), new Piece()};

  /** For each edge, the inner line whose row counts, and 1 or -1 times; or 0 times. */
  final int[] innerLines = new int[2];

  final int[] rowSigns = new int[2];

  boolean hasWholeSlabs() {
    return fromSlab < toSlab;
  }

  void set(Lines lines, int from, int to, int colorCount) {
    whole.set(from, to);
    int fromLine = lines.nearestStripLine(from);
    int toLine = lines.nearestStripLine(to);
    int fromLineRank = lines.stripLineRank(fromLine);
    int toLineRank = lines.stripLineRank(toLine);
    fromSlab = lines.nearestSlabLine(fromLine);
    toSlab = lines.nearestSlabLine(toLine);
    // Rows cost about as much as scanning a point a color.
    int snapped = Math.abs(from - fromLineRank) + Math.abs(to - toLineRank) + colorCount;
    // An axis that is not bounded has no edges to scan.
    boolean thin =
        to - from <= Math.min(snapped, lines.slabPoints()) && to - from < lines.pointCount();
    if (thin) {
      toSlab = fromSlab;
      strips[0].set(from, to);
      strips[1].set(0, 0);
      rowSigns[0] = 0;
      rowSigns[1] = 0;
    } else {
      strips[0].set(from, fromLineRank);
      strips[1].set(toLineRank, to);
      rowSigns[0] = Integer.signum(fromSlab * lines.stripsPerSlab() - fromLine);
      rowSigns[1] = Integer.signum(toLine - toSlab * lines.stripsPerSlab());
      innerLines[0] = lines.innerIndex(fromLine);
      innerLines[1] = lines.innerIndex(toLine);
    }
    if (hasWholeSlabs()) {
      edges[0].set(from, lines.slabLineRank(fromSlab));
      edges[1].set(lines.slabLineRank(toSlab), to);
    } else {
      int cut = Math.min(to, lines.slabLineRank(from / lines.slabPoints() + 1));
      edges[0].set(from, cut);
      edges[1].set(cut, to);
    }
  }
}
