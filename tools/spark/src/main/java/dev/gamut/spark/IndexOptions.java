package dev.gamut.spark;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.IndexBuilder;
import dev.gamut.Orientation;
import dev.gamut.Structure;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options that go to each part's {@link IndexBuilder}. */
record IndexOptions(
    boolean geo,
    List<Structure> with,
    List<Structure> without,
    List<Orientation> orient,
    long seed,
    @Nullable Integer gridBytes,
    long maxBytes,
    @Nullable Integer segmentPoints)
    implements Serializable {
  private static final long DEFAULT_MAX_BYTES = 8L << 30;
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])I?)?B?");

  static IndexOptions parse(OptionMap options, List<AxisOption> axes) {
    String structures = "some of " + List.of(Structure.values());
    IndexOptions parsed =
        new IndexOptions(
            options.flag("geo"),
            options.list("with", structures, Structure::named),
            options.list("without", structures, Structure::named),
            options.list(
                "orient",
                "le or ge for each axis",
                text -> Orientation.valueOf(text.toUpperCase(Locale.ROOT))),
            Objects.requireNonNullElse(options.parsed("seed", "an integer", Long::valueOf), 0L),
            options.parsed("grid-bytes", "an integer", Integer::valueOf),
            Objects.requireNonNullElse(
                options.parsed("max-bytes", "a size such as 500M or 8G", IndexOptions::bytes),
                DEFAULT_MAX_BYTES),
            options.parsed("segment-points", "an integer", Integer::valueOf));
    parsed.check(axes);
    return parsed;
  }

  private static long bytes(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new IllegalArgumentException(text);
    }
    int shift = size.group(2) == null ? 0 : 10 * (1 + "KMGT".indexOf(size.group(2)));
    return (long) Math.scalb(Double.parseDouble(size.group(1)), shift);
  }

  /** Has the engine judge the options now, rather than in a task. */
  private void check(List<AxisOption> axes) {
    if (!orient.isEmpty() && orient.size() != 3) {
      throw new IllegalArgumentException("the option 'orient' takes three values, as in le,le,ge");
    }
    for (Structure structure : with) {
      if (without.contains(structure)) {
        throw new IllegalArgumentException(
            "the options 'with' and 'without' both name " + structure);
      }
    }
    newBuilder(axes.stream().map(axis -> Axis.ofLong(axis.name())).toList()).close();
  }

  /** The options for parts that are to join an index, whose segments can then be copied. */
  IndexOptions joining(PriorIndex prior) {
    List<Structure> absent =
        Arrays.stream(Structure.values())
            .filter(each -> !prior.structures().contains(each))
            .toList();
    return new IndexOptions(
        prior.geo(),
        List.copyOf(prior.structures()),
        absent,
        orient,
        seed,
        gridBytes,
        maxBytes,
        segmentPoints);
  }

  IndexBuilder newBuilder(List<Axis> axes) {
    IndexBuilder builder = ColorIndex.builder(axes.toArray(Axis[]::new)).seed(seed);
    if (geo) {
      builder.geo();
    }
    with.forEach(builder::with);
    without.forEach(builder::without);
    if (!orient.isEmpty()) {
      builder.orient(orient.get(0), orient.get(1), orient.get(2));
    }
    if (gridBytes != null) {
      builder.gridBytes(gridBytes);
    }
    return segmentPoints == null ? builder : builder.segmentPoints(segmentPoints);
  }
}
