package dev.gamut.internal.structure.tree;

import dev.gamut.internal.geometry.Box;
import dev.gamut.internal.geometry.shape.LeafPoints;
import dev.gamut.internal.geometry.shape.Shape;
import dev.gamut.internal.wordram.Steps;

/** Hands a {@link Tree}'s nodes and leaves to a shape. Not thread-safe. */
final class ShapeScan {
  private final LeafPoints leaf;

  ShapeScan(Box box, Steps steps) {
    this.leaf = new LeafPoints(box.holdsDoubles(), steps);
  }

  int relate(Tree tree, int node, Shape shape) {
    outline(tree, node, shape);
    return shape.relate(leaf.box);
  }

  /** Tests some points of a leaf, and returns where the verdict is. */
  LeafPoints test(Tree tree, int node, Shape shape, long firstHalf, long secondHalf) {
    outline(tree, node, shape);
    leaf.test(
        shape, tree.leaves, tree.nodes.getInt(node + TreeShape.SLICES), firstHalf, secondHalf);
    return leaf;
  }

  private void outline(Tree tree, int node, Shape shape) {
    for (int axis = 0; axis < shape.axisCount(); axis++) {
      leaf.box.set(axis, tree.min(node, axis), tree.max(node, axis));
    }
  }
}
