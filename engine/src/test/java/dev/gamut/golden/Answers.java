package dev.gamut.golden;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.Structure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An answer file, as {@code layout-spec/golden/README.md} specifies it. */
record Answers(List<String> facts, List<Query> queries) {
  /** A range, the structures that must be able to answer it, and its histogram's lines. */
  record Query(Range range, List<Structure> structures, List<String> rows) {}

  /** What a file says of itself. */
  record Facts(
      List<Axis> axes,
      long pointCount,
      long colorCount,
      boolean weighted,
      int weightScale,
      boolean geo,
      Map<String, String> metadata,
      Collection<Structure> structures) {
    static Facts of(ColorIndex index) {
      return new Facts(
          index.axes(),
          index.pointCount(),
          index.colorCount(),
          index.isWeighted(),
          index.weightScale(),
          index.isGeo(),
          index.metadata(),
          index.structures());
    }

    List<String> lines() {
      List<String> lines = new ArrayList<>();
      for (Axis axis : axes) {
        String type = axis.timeUnit().map(Enum::name).orElse(axis.type().name());
        lines.add("axis " + type.toLowerCase(Locale.ROOT) + " " + quoted(axis.name()));
      }
      lines.add("points " + pointCount);
      lines.add("colors " + colorCount);
      lines.add("weights " + (weighted ? "scale " + weightScale : "none"));
      lines.add("geo " + (geo ? "yes" : "no"));
      new TreeMap<>(metadata)
          .forEach((key, value) -> lines.add("metadata " + quoted(key) + " " + quoted(value)));
      lines.add("structures " + names(structures));
      return lines;
    }
  }

  static String row(long count, long weight, String color) {
    return "row " + count + " " + weight + " " + quoted(color);
  }

  static String colorOf(String row) {
    return row.substring(row.indexOf('"') + 1, row.length() - 1);
  }

  static Answers read(Path path) throws IOException {
    List<List<String>> blocks =
        Arrays.stream(Files.readString(path).split("\n\n", -1))
            .map(block -> block.lines().toList())
            .toList();
    return new Answers(blocks.get(0), blocks.stream().skip(1).map(Answers::parseQuery).toList());
  }

  private static Query parseQuery(List<String> lines) {
    return new Query(
        new Range(lines.get(0).substring("range ".length())),
        Arrays.stream(lines.get(1).split(" ", -1)).skip(1).map(Structure::named).toList(),
        lines.subList(2, lines.size()));
  }

  String text() {
    List<String> lines = new ArrayList<>(facts);
    for (Query query : queries) {
      lines.add("");
      lines.add("range " + query.range().text());
      lines.add("by " + names(query.structures()));
      lines.addAll(query.rows());
    }
    return String.join("\n", lines) + "\n";
  }

  private static String names(Collection<Structure> structures) {
    return structures.stream().map(Structure::toString).sorted().collect(Collectors.joining(" "));
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
