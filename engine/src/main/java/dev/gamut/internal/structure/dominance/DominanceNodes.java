package dev.gamut.internal.structure.dominance;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.Shuffle;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.colortree.NodeTest;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import dev.gamut.internal.structure.location.IntRows;
import dev.gamut.internal.structure.location.PlanarTable;
import dev.gamut.internal.structure.location.ScannedRows;
import dev.gamut.internal.structure.location.SpatialTableWriter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Writes the {@link NodeTest} of each node of the color tree, which {@link DominanceSearch} runs.
 * An emptiness test is a staircase, a point-location table finds the first or the last color, and
 * the color follows each link to a single color's staircase.
 */
public final class DominanceNodes implements RandomColorTree.TestWriter {
  /** For each class, a link to its emptiness test and then its color. */
  static final int CLASS_BYTES = 12;

  private final ColorClasses classes;
  private final Method method;
  private final int scanPoints;
  private final Piece classTable = new Piece();
  private final Piece[] emptiness;
  private final AtomicLong boxCount = new AtomicLong();

  /** Nodes of up to {@code scanPoints} points are scanned. The first method allows no ties. */
  public DominanceNodes(ColorClasses classes, Method method, int scanPoints) {
    this.classes = classes;
    this.method = method;
    this.scanPoints = scanPoints;
    this.emptiness =
        new Piece
            [method == Method.SAMPLED && !settlesAll(classes.all()) ? classes.colors.length : 0];
    Parallel.ranges(
        emptiness.length,
        16,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(i -> emptiness[i] = emptinessTest(classes.minima[i])));
    for (int i = 0; i < emptiness.length; i++) {
      classTable.appendLink(emptiness[i]).bytes().appendInt(classes.colors[i]);
    }
  }

  /** The color tree with these tests. */
  public Piece buildTree(SplittableRandom random) {
    return RandomColorTree.build(classes.all(), this, random);
  }

  /** The boxes that the first method has put in tables. */
  public long boxCount() {
    return boxCount.get();
  }

  @Override
  public boolean settlesAll(int[] members) {
    return members.length == 1 || classes.pointCount(members) <= scanPoints;
  }

  @Override
  public Piece write(int[] members, SplittableRandom random) {
    Piece test = new Piece();
    if (classes.pointCount(members) <= scanPoints) {
      ScannedRows.append(test.bytes().appendInt(NodeTest.SCAN), classes.points(members, false));
    } else if (members.length == 1) {
      test.bytes().appendInt(NodeTest.ONE_COLOR);
      test.appendLink(
          emptiness.length > 0 ? emptiness[members[0]] : emptinessTest(classes.minima[members[0]]));
      test.bytes().appendInt(classes.colors[members[0]]);
    } else if (method == Method.ORDERED) {
      writeOrdered(test, members, random);
    } else {
      writeSampled(test, members, random);
    }
    return test;
  }

  private Piece emptinessTest(IntRows points) {
    return new Staircase(points, classes.universe).toEmptinessTest();
  }

  /** Colors in random order and each one's points in random order; then all that backwards. */
  private void writeOrdered(Piece test, int[] members, SplittableRandom random) {
    IntRows points = new IntRows(3);
    for (int member : Shuffle.of(members, random)) {
      IntRows minima = classes.minima[member];
      Arrays.stream(Shuffle.of(RadixSort.identity(minima.size()), random))
          .forEach(row -> points.copy(minima, row));
    }
    Piece[] tables = {new Piece(), new Piece()};
    Parallel.each(
        2,
        backwards ->
            SpatialTableWriter.append(tables[backwards].bytes(), boxes(points, backwards == 1)));
    test.bytes().appendInt(NodeTest.ORDERED);
    test.appendLink(emptinessTest(points)).appendLink(tables[0]).appendLink(tables[1]);
  }

  private IntRows boxes(IntRows points, boolean backwards) {
    OrthantUnion union = new OrthantUnion(points.size(), classes.universe);
    for (int i = 0; i < points.size(); i++) {
      Parallel.stopIfAbandoned();
      union.insert(points, backwards ? points.size() - 1 - i : i);
    }
    boxCount.addAndGet(union.boxes().size());
    return union.boxes();
  }

  private void writeSampled(Piece test, int[] members, SplittableRandom random) {
    int[] sample = Arrays.stream(members).filter(member -> random.nextBoolean()).toArray();
    IntRows points = classes.points(members, true);
    SectionBuffer out = test.bytes().appendInt(NodeTest.SAMPLED);
    test.appendLink(emptinessTest(points)).appendLink(classTable);
    out.appendInt(0);
    IntRows cells =
        new Staircase(classes.points(sample, true), classes.universe).withOpenCells().cells;
    out.putInt(NodeTest.SAMPLE, PlanarTable.append(out, ConflictLists.write(out, cells, points)));
  }
}
