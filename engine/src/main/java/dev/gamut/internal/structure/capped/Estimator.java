package dev.gamut.internal.structure.capped;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Steps;

/**
 * The paper's estimator of the number of colors, ℰ. Not thread-safe.
 *
 * <p>Like the paper's, it covers the range with canonical pieces and says no if any one has too
 * many colors. The pieces are those of the capped query, and it reads only their marks and the
 * cuttings: no list, no point. After a no the range has more colors than the cap. After a yes it
 * has at most the cap's worth for each piece, plus the leaves' points, and the capped query will
 * succeed.
 */
final class Estimator extends GridWalk {
  Estimator(int maxDepth, Steps steps) {
    super(maxDepth, steps);
  }

  @Override
  void list(Section section, int byteOffset, int depth) {
    // Only to start the cache miss that the count would wait for.
    steps.keep(section.getLong(byteOffset));
  }
}
