package dev.gamut.bench.workload;

import dev.gamut.bench.data.Unit;

/** US flights of 2001 (Bureau of Transportation Statistics), colored by origin. */
final class Flights extends CsvWorkload {
  Flights() {
    super(
        "flights",
        "origin",
        new AxisColumn("date", Unit.EPOCH_SECONDS),
        new AxisColumn("distance", Unit.INTEGER),
        new AxisColumn("delay", Unit.INTEGER));
  }
}
