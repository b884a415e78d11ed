package dev.gamut.tools.building;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Orientation;
import dev.gamut.Structure;
import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.message.UsageException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code build} that shape the index. */
public final class IndexFlags {
  /** Past this, the default is the cube and not the grid. */
  private static final int MOST_AXES_WITH_GRID = 2;

  @Option(
      names = "--geo",
      description = "The first two axes are latitude and longitude, in degrees. Allows --near.")
  public boolean geo;

  @Option(
      names = "--with",
      paramLabel = "S",
      split = ",",
      description = "Structures to add to the defaults: ${COMPLETION-CANDIDATES}.")
  List<Structure> with = new ArrayList<>();

  @Option(names = "--without", paramLabel = "S", split = ",", description = "Structures to drop.")
  List<Structure> without = new ArrayList<>();

  @Option(
      names = "--grid-bytes",
      paramLabel = "N",
      description =
          "The most bytes a point for the grid's or the cube's tables of counts, 0 to 256. Fewer make a smaller file and slower wide queries.")
  @Nullable Integer gridBytes;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the build's random choices.")
  @Nullable Long seed;

  @Option(
      names = "--orient",
      paramLabel = "le|ge",
      split = ",",
      description =
          "For each of the first three axes, whether dominance queries bound it from above (le, the default) or from below (ge).")
  List<Orientation> orient = new ArrayList<>();

  @Option(
      names = "--max-bytes",
      paramLabel = "SIZE",
      converter = ByteSize.class,
      description =
          "The most that structures other than tree, grid, cube, shapes and strips may take, as in 500M (default: 8G).")
  @Nullable Long maxBytes;

  @Option(
      names = "--segment-points",
      paramLabel = "N",
      description =
          "The most points built at one time (default: 16777216, or 8388608 on more than 3 axes, or what fits the heap).")
  public @Nullable Integer segmentPoints;

  public IndexBuilder newBuilder(List<Axis> typedAxes) {
    IndexBuilder builder = ColorIndex.builder(typedAxes.toArray(Axis[]::new));
    if (geo) {
      builder.geo();
    }
    with.forEach(builder::with);
    without.forEach(builder::without);
    if (!orient.isEmpty()) {
      builder.orient(orient.get(0), orient.get(1), orient.get(2));
    }
    if (segmentPoints != null) {
      builder.segmentPoints(segmentPoints);
    }
    if (gridBytes != null) {
      builder.gridBytes(gridBytes);
    }
    if (maxBytes != null) {
      builder.maxBytes(maxBytes);
    }
    return seed == null ? builder : builder.seed(seed);
  }

  /** Has the engine judge the options now, rather than after a long read. */
  public void check(List<AxisChoice> specs) {
    if (geo && specs.size() < 2) {
      throw new UsageException(
          "--geo needs two axes, latitude and then longitude; if one column holds both, write COL.lat,COL.lon or COL.1,COL.2");
    }
    if (!orient.isEmpty() && orient.size() != 3) {
      throw new UsageException(
          "--orient takes three values, as in le,le,ge, but got " + orient.size());
    }
    if (!orient.isEmpty()
        && !with.contains(Structure.DOMINANCE_ORDERED)
        && !with.contains(Structure.DOMINANCE_SAMPLED)) {
      throw new UsageException("--orient needs --with dominance-ordered or dominance-sampled");
    }
    Structure byDefault = specs.size() > MOST_AXES_WITH_GRID ? Structure.CUBE : Structure.GRID;
    if (gridBytes != null && without.contains(byDefault) && !with.contains(Structure.GRID)) {
      throw new UsageException(
          "--grid-bytes needs the " + byDefault + ", which --without " + byDefault + " drops");
    }
    for (Structure structure : with) {
      if (without.contains(structure)) {
        throw new UsageException("--with and --without both name " + structure);
      }
    }
    try {
      newBuilder(specs.stream().map(spec -> Axis.ofLong(spec.name())).toList()).close();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
