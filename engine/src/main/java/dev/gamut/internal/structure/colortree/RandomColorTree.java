package dev.gamut.internal.structure.colortree;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.storage.Pages;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Steps;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tree on colors in which each goes to a random child (sections 2.3 and 3.2 of the paper).
 *
 * <p>Each node has a test that settles a range holding none of the node's colors, and with constant
 * probability one holding just one. A query opens the nodes that are not settled: O(k) of them in
 * expectation, if the range does not depend on the seed. The answer is right in any case.
 */
public final class RandomColorTree {
  /** Every level copies all the points, so the tree is wider than the paper's binary one. */
  private static final int FAN_OUT = 8;

  private static final int CHILD_COUNT = Piece.LINK_BYTES;
  private static final int CHILDREN = CHILD_COUNT + Integer.BYTES;

  /** Builds the nodes' tests. It is called from many threads. */
  public interface TestWriter {
    /** Whether the test for these colors settles every range; it must for a single color. */
    boolean settlesAll(int[] colors);

    Piece write(int[] colors, SplittableRandom random);
  }

  /** Runs the nodes' tests for one range. */
  public interface Test {
    /** Reports all the node's colors in the range and returns true, or else returns false. */
    boolean settle(Pages pages, long link);
  }

  private RandomColorTree() {}

  /** An estimate of the levels that have tests other than scans, if colors are of one size. */
  public static double levels(double pointCount, double colorCount, int scanPoints) {
    // With few colors the last of them part company a level later than the average.
    return Math.max(
        0,
        Math.ceil(
            Math.log(Math.min(4 * colorCount - 3, pointCount / scanPoints)) / Math.log(FAN_OUT)));
  }

  /** The tree over at least one color. */
  public static Piece build(int[] colors, TestWriter tests, SplittableRandom random) {
    int[][] children = tests.settlesAll(colors) ? new int[0][] : deal(colors, random);
    SplittableRandom[] randoms =
        Stream.generate(random::split).limit(children.length + 1L).toArray(SplittableRandom[]::new);
    Piece[] pieces = new Piece[randoms.length];
    Parallel.each(
        pieces.length,
        i ->
            pieces[i] =
                i == 0
                    ? tests.write(colors, randoms[0])
                    : build(children[i - 1], tests, randoms[i]));
    Piece node = new Piece().appendLink(pieces[0]);
    node.bytes().appendInt(children.length);
    Arrays.stream(pieces).skip(1).forEach(node::appendLink);
    return node;
  }

  /** The children that get a color; there are at least two. */
  private static int[][] deal(int[] colors, SplittableRandom random) {
    while (true) {
      int[] childOfColor = random.ints(colors.length, 0, FAN_OUT).toArray();
      int[][] children =
          IntStream.range(0, FAN_OUT)
              .mapToObj(
                  child ->
                      IntStream.range(0, colors.length)
                          .filter(i -> childOfColor[i] == child)
                          .map(i -> colors[i])
                          .toArray())
              .filter(child -> child.length > 0)
              .toArray(int[][]::new);
      if (children.length > 1) {
        return children;
      }
    }
  }

  /** Runs the test on the nodes that the range calls for, or until the set has enough colors. */
  public static void report(Pages pages, long link, Test test, ColorSet colors, Steps steps) {
    Section section = pages.section(link);
    int node = Pages.offset(link);
    steps.addColorNode();
    if (test.settle(pages, section.getLong(node))) {
      return;
    }
    for (int child = 0, count = section.getInt(node + CHILD_COUNT);
        child < count && !colors.isComplete();
        child++) {
      report(
          pages,
          Pages.earlier(section.getLong(node + CHILDREN + child * Piece.LINK_BYTES), link),
          test,
          colors,
          steps);
    }
  }
}
