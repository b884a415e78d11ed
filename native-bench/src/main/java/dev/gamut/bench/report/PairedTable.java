package dev.gamut.bench.report;

import static dev.gamut.bench.report.MarkdownTable.number;

import dev.gamut.bench.measure.Cell;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Two builds' times by cell, and their ratio. Each figure is a median over the rounds. */
public final class PairedTable {
  private final Map<String, List<Cell>> roundsByCell;

  private PairedTable(List<Cell> rounds) {
    roundsByCell =
        rounds.stream()
            .collect(
                Collectors.groupingBy(Cell::toString, LinkedHashMap::new, Collectors.toList()));
  }

  public static String of(String ours, String other, List<Cell> rounds, int axes) {
    PairedTable paired = new PairedTable(rounds);
    List<Cell> cells = paired.cells();
    ToDoubleFunction<Cell> ratio = paired.ratio(ours, other);
    CellTable table = new CellTable(cells, axes);
    table.addRows(ours);
    table.add(ours, paired.median(round -> round.median(ours)));
    table.add(other, paired.median(round -> round.median(other)));
    table.addRatio(other + " / " + ours, ratio);
    Cell worst = Collections.min(cells, Comparator.comparingDouble(ratio));
    return table + "\nThe worst of all cells is `" + worst + "`.\n";
  }

  /** A sentence with the geometric mean and the worst of these cells, which are {@code what}. */
  public static String summary(String ours, String other, List<Cell> rounds, String what) {
    PairedTable paired = new PairedTable(rounds);
    List<Cell> cells = paired.cells();
    ToDoubleFunction<Cell> ratio = paired.ratio(ours, other);
    Cell worst = Collections.min(cells, Comparator.comparingDouble(ratio));
    return "Over the %d cells of %s, the geometric mean is %s and the worst is %s, in `%s`.\n"
        .formatted(
            cells.size(),
            what,
            number(CellTable.geometricMean(cells, ratio)),
            number(ratio.applyAsDouble(worst)),
            worst);
  }

  private List<Cell> cells() {
    return roundsByCell.values().stream().map(rounds -> rounds.get(0)).toList();
  }

  private ToDoubleFunction<Cell> ratio(String ours, String other) {
    return median(round -> round.median(other) / round.median(ours));
  }

  private ToDoubleFunction<Cell> median(ToDoubleFunction<Cell> figure) {
    return cell -> {
      double[] sorted =
          roundsByCell.getOrDefault(cell.toString(), List.of()).stream()
              .mapToDouble(figure)
              .sorted()
              .toArray();
      return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    };
  }
}
