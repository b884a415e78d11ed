/**
 * {@code box}: colored reporting for any box on 3 to 8 axes, by range trees over the sampled
 * dominance structure (the corollaries of section 4 of the paper).
 *
 * <p>Axes past the third are removed one at a time, each by a 4-ary range tree. Then on each of the
 * first three a binary range tree splits the query in two that are open on one side, which leaves
 * up to eight orthants. A point's coordinate is the number of keys less than its own.
 */
package dev.gamut.internal.structure.box;
