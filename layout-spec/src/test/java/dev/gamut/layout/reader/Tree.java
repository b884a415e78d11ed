package dev.gamut.layout.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes of a segment's tree, and the points in its leaves. */
record Tree(List<Node> nodes, List<StoredPoint> points) {
  /** A node over the points from {@code from} up to but not {@code to}. */
  record Node(
      int height,
      int from,
      int to,
      int listOffset,
      int leafOffset,
      List<Long> least,
      List<Long> greatest) {}

  static Tree read(Segment segment) {
    List<Node> nodes = readNodes(segment);
    Bytes leaves = segment.section(Kind.TREE_LEAVES, 0);
    List<PointColor> colors = PointColor.readAll(segment.section(Kind.TREE_COLORS, 0));
    List<StoredPoint> points = new ArrayList<>();
    int offset = 16 * Bytes.ceilDiv(segment.pointCount(), 128);
    for (Node node : nodes) {
      leaves.expect("leaf offset", node.leafOffset(), node.height() == 0 ? offset : 0);
      if (node.height() == 0) {
        offset = readLeaf(leaves, node, colors, points);
      }
    }
    leaves.expect("length", leaves.length(), offset + 24L);
    leaves.expectZeros("closing byte", offset, offset + 24);
    return new Tree(nodes, points);
  }

  private static List<Node> readNodes(Segment segment) {
    Bytes section = segment.section(Kind.TREE_NODES, 0);
    int n = segment.pointCount();
    int axes = segment.axisCount();
    int lastLeaf = (n - 1) / 128;
    int offset = 8 + 8 * 129 * axes;
    List<Node> nodes = new ArrayList<>();
    for (int height = Bytes.ceilDiv(Bytes.bits(lastLeaf), 2); height >= 0; height--) {
      int span = 128 << (2 * height);
      for (int i = 0; i <= lastLeaf >> (2 * height); i++) {
        nodes.add(
            new Node(
                height,
                i * span,
                Math.min(n, (i + 1) * span),
                section.i32(offset),
                section.i32(offset + 4),
                bounds(section, offset + 8, axes),
                bounds(section, offset + 16, axes)));
        offset += 8 + 16 * axes;
      }
    }
    section.expect("length", section.length(), offset);
    return nodes;
  }

  private static List<Long> bounds(Bytes section, int offset, int axes) {
    return IntStream.range(0, axes).mapToObj(a -> section.i64(offset + 16 * a)).toList();
  }

  /** Appends the leaf's points and returns the offset of its end. */
  private static int readLeaf(
      Bytes leaves, Node leaf, List<PointColor> colors, List<StoredPoint> points) {
    int offset = leaf.leafOffset();
    for (int i = leaf.from(); i < leaf.to(); i++) {
      points.add(new StoredPoint(new ArrayList<>(), colors.get(i)));
    }
    for (int a = 0; a < leaf.least().size(); a++) {
      long least = leaf.least().get(a);
      int bitWidth = Bytes.bits(leaf.greatest().get(a) - least);
      for (int i = 0; i < 128; i++) {
        long value = leaves.sliced(offset, bitWidth, i);
        if (leaf.from() + i < leaf.to()) {
          points.get(leaf.from() + i).keys().add(least + value);
        } else {
          leaves.expect("unused value", value, 0);
        }
      }
      offset += 16 * bitWidth;
    }
    return offset;
  }
}
