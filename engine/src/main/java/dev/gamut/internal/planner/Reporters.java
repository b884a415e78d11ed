package dev.gamut.internal.planner;

import dev.gamut.internal.box.BoxSearch;
import dev.gamut.internal.dominance.Dominance;
import dev.gamut.internal.dominance.DominanceSearch;
import dev.gamut.internal.halfspace.HalfspaceSearch;
import dev.gamut.internal.index.Segment;
import dev.gamut.internal.index.Settings;
import dev.gamut.internal.index.StructureKind;
import dev.gamut.internal.query.Box;
import dev.gamut.internal.query.ColorSet;
import dev.gamut.internal.query.LinkedStructure;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.shape.Embedding;
import dev.gamut.internal.shape.Region;
import dev.gamut.internal.wordram.Steps;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The structures that only report colors: which can answer a range, and running one. Not
 * thread-safe.
 */
final class Reporters {
  /** The fastest first. */
  private static final StructureKind[] KINDS = {
    StructureKind.DOMINANCE_SAMPLED,
    StructureKind.DOMINANCE_ORDERED,
    StructureKind.BOX,
    StructureKind.HALFSPACE_SAMPLED,
    StructureKind.HALFSPACE_ORDERED
  };

  static final String BOXES_ONLY = "it takes bounds on axes, and no shape";

  private final Region region;
  private final Box box;
  private final int orientation;
  private final ColorSet colors;
  private final Steps steps;
  private final DominanceSearch dominanceSearch;
  private final BoxSearch boxSearch;
  private final Embedding embedding;
  private final @Nullable HalfspaceSearch halfspaceSearch;

  Reporters(Region region, Settings settings, ColorSet colors, Steps steps) {
    this.region = region;
    this.box = region.piece();
    this.orientation = settings.orientation();
    this.embedding = settings.siteFormat().embedding();
    this.colors = colors;
    this.steps = steps;
    this.dominanceSearch = new DominanceSearch(colors, steps);
    this.boxSearch = new BoxSearch(box, colors, steps);
    this.halfspaceSearch =
        settings.structures().stream().anyMatch(StructureKind::takesHalfspaces)
            ? new HalfspaceSearch(settings.siteFormat(), region.plane(), colors, steps)
            : null;
  }

  /**
   * The steps that others may take before handing over. Each axis past the third multiplies what
   * {@code box} itself may have to scan, so on many axes the tree is in effect left to finish.
   */
  static long fixedSteps(StructureKind kind, int axisCount) {
    return 1500L << (kind == StructureKind.BOX ? 4 * (axisCount - Dominance.AXES) : 0);
  }

  /** The further steps for each color found. Those of a shape take longer than those of a box. */
  static long stepsPerColor(StructureKind kind) {
    return kind.takesHalfspaces() ? 150 : 300;
  }

  private boolean canAnswer(StructureKind kind) {
    if (kind.takesHalfspaces()) {
      return region.isHalfspaceIn(embedding);
    }
    return region.shape() == null
        && (kind == StructureKind.BOX || Dominance.canAnswer(box, orientation));
  }

  /** Why one of these structures cannot answer, or null if it can. */
  @Nullable String obstacle(StructureKind kind, Goal goal) {
    if (goal == Goal.COUNTS) {
      return "it reports colors and does not count them";
    }
    if (canAnswer(kind)) {
      return null;
    }
    if (kind.takesHalfspaces()) {
      return switch (embedding) {
        case SPACE -> "it takes a halfspace or halfplane, with no other bound";
        case PARABOLOID -> "it takes a circle or halfplane, with no other bound";
        case GLOBE -> "on a geo index it takes a radius in metres, with no other bound";
      };
    }
    if (region.shape() != null) {
      return BOXES_ONLY;
    }
    return "it takes one bound on each of the first three axes, as oriented at build: "
        + IntStream.range(0, Dominance.AXES)
            .mapToObj(axis -> ((orientation >> axis) & 1) == 0 ? "le" : "ge")
            .collect(Collectors.joining(","));
  }

  /** The forced structure or else the best, if the segment has it and it can answer. */
  @Nullable StructureKind choose(Segment segment, @Nullable StructureKind forced) {
    for (StructureKind kind : KINDS) {
      if ((forced == null || forced == kind)
          && segment.reporters().containsKey(kind)
          && canAnswer(kind)) {
        return kind;
      }
    }
    return null;
  }

  void run(StructureKind kind, Segment segment, Goal goal, Result result) {
    LinkedStructure structure = Objects.requireNonNull(segment.reporters().get(kind));
    colors.begin(goal == Goal.ANY_COLOR ? 1 : segment.palette().colorCount());
    if (kind == StructureKind.BOX) {
      boxSearch.report(structure);
    } else if (kind.takesHalfspaces()) {
      region.fillPlane();
      Objects.requireNonNull(halfspaceSearch).report(structure);
    } else {
      Dominance.report(structure, box, orientation, dominanceSearch, steps);
    }
    colors.drain(segment.palette(), result);
  }
}
