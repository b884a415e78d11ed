package dev.gamut.tools.starter;

import dev.gamut.tools.input.AxisChoice;
import dev.gamut.tools.input.records.TableSample;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.output.DisplayWidth;
import dev.gamut.tools.range.ShellWords;
import dev.gamut.tools.value.TypedText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists an input's columns, and completes a build command with a guess at what it lacks. */
public final class Starter {
  private static final int MAX_LISTED = 100;
  private static final int MAX_VALUE_CHARS = 50;

  /** Names up to this width are lined up. */
  private static final int MAX_PADDED_CELLS = 40;

  /**
   * What the command has so far.
   *
   * @param words all of it, from {@code build} on
   */
  public record Given(
      List<String> words,
      Path input,
      boolean hasOutput,
      List<String> axes,
      @Nullable String color,
      boolean geo) {}

  private final List<Candidate> columns;
  private final boolean isGeoJson;
  private final Given given;

  public Starter(TableSample sample, Given given) {
    columns = Candidate.allOf(sample);
    isGeoJson = sample.layout() == TableSample.Layout.FEATURES;
    this.given = given;
  }

  /** The lines to show below the error; none if there are no columns. */
  public List<String> lines() {
    if (columns.isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("", "Columns of " + given.input() + ":"));
    lines.addAll(listing());
    lines.add("");
    List<String> flags = missingFlags();
    if (flags.isEmpty()) {
      lines.add("An axis needs a column of numbers or times, and a color any column.");
    } else {
      List<String> words = new ArrayList<>(given.words());
      words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), flags);
      lines.add("Try:");
      lines.add("  " + ShellWords.program() + " " + ShellWords.join(words));
    }
    return lines;
  }

  private List<String> listing() {
    List<Candidate> listed = columns.stream().limit(MAX_LISTED).toList();
    int widest = listed.stream().mapToInt(c -> DisplayWidth.of(shown(c.name()))).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (Candidate column : listed) {
      String name = shown(column.name());
      int padding = Math.max(0, Math.min(widest, MAX_PADDED_CELLS) - DisplayWidth.of(name));
      String value = column.values().isEmpty() ? "" : column.values().get(0);
      lines.add(
          "  %s%s  %-9s  %s"
              .formatted(
                  name,
                  " ".repeat(padding),
                  column.kind(),
                  shown(Messages.shorten(value, MAX_VALUE_CHARS)))
              .stripTrailing());
    }
    if (columns.size() > listed.size()) {
      lines.add("  and " + Messages.count(columns.size() - listed.size(), "more column"));
    }
    return lines;
  }

  /** A mark that turns the direction of writing could disguise the lines around it. */
  private static String shown(String text) {
    return Messages.printable(text).replaceAll("[\\u202a-\\u202e\\u2066-\\u2069]", "?");
  }

  /** None if the columns allow no command. */
  private List<String> missingFlags() {
    List<String> flags = new ArrayList<>();
    if (!given.hasOutput()) {
      flags.addAll(List.of("-o", freeOutput()));
    }
    List<Candidate> usable = columns.stream().filter(column -> column.typed() != null).toList();
    List<String> taken =
        given.axes().stream().map(a -> AxisChoice.parse(a, name -> false).column()).toList();
    if (given.axes().isEmpty()) {
      List<String> color = Optional.ofNullable(given.color()).stream().toList();
      LikelyAxes axes = LikelyAxes.of(without(usable, color), isGeoJson, given.geo());
      if (axes.entries().isEmpty()) {
        return List.of();
      }
      if (axes.geo() && !given.geo()) {
        flags.add("--geo");
      }
      flags.addAll(List.of("--axes", String.join(",", axes.entries())));
      taken = axes.columns().stream().map(Candidate::name).toList();
    }
    if (given.color() == null) {
      List<Candidate> free =
          without(without(usable, taken), isGeoJson ? List.of("geometry") : List.of());
      Optional<Candidate> color =
          (free.isEmpty() ? usable : free).stream().min(Comparator.comparing(Starter::colorRank));
      if (color.isEmpty()) {
        return List.of();
      }
      flags.addAll(List.of("--color", color.get().argument()));
    }
    return flags;
  }

  private static List<Candidate> without(List<Candidate> columns, List<String> names) {
    return columns.stream()
        .filter(column -> TypedText.find(column.name(), names).length == 0)
        .toList();
  }

  /** The lowest is the likeliest: text whose values repeat, but are not all the same. */
  private static int colorRank(Candidate column) {
    long distinct = column.distinctCount();
    boolean groups = distinct > 1 && distinct < column.values().size();
    return switch (column.kind()) {
      case TEXT, LIST -> groups ? (2 * distinct <= column.values().size() ? 0 : 1) : 2;
      case LONG -> groups ? 3 : 4;
      case DOUBLE, TIMESTAMP, POINT, EMPTY -> 5;
    };
  }

  /** A pasted command must not replace a file. */
  private String freeOutput() {
    Path file = given.input().toAbsolutePath().normalize().getFileName();
    String stem = file == null ? "" : file.toString().replaceAll("(?s)^[.-]+|\\..*", "");
    String name = stem.isEmpty() ? "index" : stem;
    String output = name + ".gamut";
    for (int copy = 2; Files.exists(Path.of(output)); copy++) {
      output = name + "-" + copy + ".gamut";
    }
    return output;
  }
}
