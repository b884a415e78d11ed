package dev.gamut.internal.structure.halfspace;

import dev.gamut.internal.build.points.Parallel;
import dev.gamut.internal.build.points.RadixSort;
import dev.gamut.internal.build.points.Shuffle;
import dev.gamut.internal.geometry.hull.Envelope;
import dev.gamut.internal.geometry.hull.EnvelopeCells;
import dev.gamut.internal.geometry.hull.History;
import dev.gamut.internal.geometry.hull.Hull;
import dev.gamut.internal.geometry.hull.Predicates;
import dev.gamut.internal.geometry.hull.Sites;
import dev.gamut.internal.storage.Piece;
import dev.gamut.internal.storage.SectionBuffer;
import dev.gamut.internal.structure.colortree.Method;
import dev.gamut.internal.structure.colortree.NodeTest;
import dev.gamut.internal.structure.colortree.RandomColorTree;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Writes the {@link NodeTest} of each node of one octant's color tree, which {@link
 * HalfspaceSearch} runs. An emptiness test is an envelope, a hull's history finds the first or the
 * last color, and an empty sample has the offset 0.
 */
final class HalfspaceNodes implements RandomColorTree.TestWriter {
  private final Sites sites;
  private final int octant;
  private final int[][] classes;
  private final Method method;
  private final HalfspaceTuning tuning;

  /** For the second method, each color's envelope and a table of links to them. */
  private final Piece[] envelopes;

  private final Piece envelopeTable = new Piece();

  HalfspaceNodes(Sites sites, int octant, int[][] classes, Method method, HalfspaceTuning tuning) {
    this.sites = sites;
    this.octant = octant;
    this.classes = classes;
    this.method = method;
    this.tuning = tuning;
    this.envelopes =
        new Piece
            [method == Method.SAMPLED && !settlesAll(RadixSort.identity(classes.length))
                ? classes.length
                : 0];
    Parallel.ranges(
        envelopes.length,
        16,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(
                    color ->
                        envelopes[color] = envelope(classes[color], new SplittableRandom(color))));
    Arrays.stream(envelopes).forEach(envelopeTable::appendLink);
  }

  private boolean isScanned(int[] colors) {
    return Arrays.stream(colors).map(color -> classes[color].length).sum() <= tuning.scanSites();
  }

  private int[] sitesOf(int[] colors) {
    return Arrays.stream(colors).flatMap(color -> Arrays.stream(classes[color])).toArray();
  }

  @Override
  public boolean settlesAll(int[] colors) {
    return colors.length == 1 || isScanned(colors);
  }

  @Override
  public Piece write(int[] colors, SplittableRandom random) {
    Piece test = new Piece();
    if (colors.length == 1) {
      test.bytes().appendInt(NodeTest.ONE_COLOR);
      test.appendLink(
          envelopes.length > 0 ? envelopes[colors[0]] : envelope(classes[colors[0]], random));
    } else if (isScanned(colors)) {
      Envelope.appendLeaf(test.bytes().appendInt(NodeTest.SCAN), sitesOf(colors));
    } else if (method == Method.ORDERED) {
      writeOrdered(test, colors, random);
    } else {
      writeSampled(test, colors, random);
    }
    return test;
  }

  private Piece envelope(int[] members, SplittableRandom random) {
    Piece piece = new Piece();
    Envelope.append(
        piece.bytes(), new Predicates(sites, octant), members, tuning.leafEdges(), random);
    return piece;
  }

  /** Colors in random order and each one's sites in random order; then all that backwards. */
  private void writeOrdered(Piece test, int[] colors, SplittableRandom random) {
    int[] forwards =
        Arrays.stream(Shuffle.of(colors, random))
            .flatMap(color -> Arrays.stream(Shuffle.of(classes[color], random)))
            .toArray();
    int[] backwards =
        IntStream.range(0, forwards.length).map(i -> forwards[forwards.length - 1 - i]).toArray();
    SplittableRandom[] randoms = {random.split(), random.split()};
    Piece[] histories = new Piece[2];
    Parallel.each(
        2,
        forwards.length,
        i ->
            histories[i] =
                History.write(
                    new Predicates(sites, octant),
                    i == 0 ? forwards : backwards,
                    tuning.listSites(),
                    tuning.leafEdges(),
                    randoms[i]));
    test.bytes().appendInt(NodeTest.ORDERED);
    test.appendLink(envelope(forwards, random)).appendLink(histories[0]).appendLink(histories[1]);
  }

  private void writeSampled(Piece test, int[] colors, SplittableRandom random) {
    int[] sample = Arrays.stream(colors).filter(color -> random.nextBoolean()).toArray();
    SectionBuffer out = test.bytes().appendInt(NodeTest.SAMPLED);
    test.appendLink(envelope(sitesOf(colors), random)).appendLink(envelopeTable);
    out.appendInt(0);
    if (sample.length == 0) {
      return;
    }
    Envelope envelope =
        new Envelope(Hull.of(new Predicates(sites, octant), sitesOf(sample), random));
    EnvelopeCells cells = new EnvelopeCells(envelope);
    for (int color : colors) {
      if (Arrays.binarySearch(sample, color) < 0) {
        cells.addColor(color, Shuffle.of(classes[color], random));
      }
    }
    out.putInt(
        NodeTest.SAMPLE, envelope.append(out, tuning.leafEdges(), cells.append(out), random));
  }
}
