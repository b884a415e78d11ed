package dev.gamut.tools.range;

import dev.gamut.ColorIndex;
import dev.gamut.internal.index.admin.PolygonDoubts;
import dev.gamut.tools.message.Messages;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Warns of what in a range may not be meant, once each however many ranges a command has. */
public final class RangeWarnings {
  /** Among more colors, the search for a near name would outlast the command. */
  private static final int MAX_COLORS_SEARCHED = 10_000;

  private final ColorIndex index;
  private final Consumer<String> warn;
  private final Set<String> unknownColors = new HashSet<>();
  private final Set<String> told = new HashSet<>();
  private boolean seeksLongEdge;
  private boolean seeksCrossing = true;

  public RangeWarnings(ColorIndex index, Consumer<String> warn) {
    this.index = index;
    this.warn = warn;
    this.seeksLongEdge = index.isGeo();
  }

  void once(String message) {
    if (told.add(message)) {
      warn.accept(message);
    }
  }

  void unknownColor(String name) {
    if (unknownColors.add(name)) {
      boolean searches = unknownColors.size() == 1 && index.colorCount() <= MAX_COLORS_SEARCHED;
      List<String> known =
          IntStream.range(0, searches ? index.colorCount() : 0).mapToObj(index::colorName).toList();
      warn.accept(
          "%s: the index has no color %s, so it matches nothing%s"
              .formatted(RangeFlag.ONLY, Messages.quote(name), Messages.suggest(name, known)));
    }
  }

  /** Looks for long edges and crossings. {@code source} is what a warning calls the polygon. */
  void examine(String source, String wkt, boolean shortEdges) {
    boolean mayBeLong = seeksLongEdge && !shortEdges;
    if (!mayBeLong && !seeksCrossing) {
      return;
    }
    PolygonDoubts doubts = new PolygonDoubts(wkt);
    String longEdge = mayBeLong ? doubts.longEdge() : null;
    if (longEdge != null) {
      seeksLongEdge = false;
      warn.accept(
          source
              + ": "
              + longEdge
              + " spans more than 180 degrees of longitude; if it should take the short way round,"
              + " add --short-edges");
    }
    String crossing = seeksCrossing ? doubts.crossing(shortEdges) : null;
    if (crossing != null) {
      seeksCrossing = false;
      warn.accept(
          source + ": " + crossing + "; what is enclosed an even number of times is left out");
    }
  }
}
