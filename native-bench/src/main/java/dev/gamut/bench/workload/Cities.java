package dev.gamut.bench.workload;

import dev.gamut.bench.data.Unit;

/** Places from GeoNames (geonames.org, CC BY 4.0), colored by first-level division. */
final class Cities extends CsvWorkload {
  Cities() {
    super(
        "cities",
        "region",
        new AxisColumn("lat", Unit.DEGREES_E5),
        new AxisColumn("lon", Unit.DEGREES_E5),
        new AxisColumn("elevation", Unit.INTEGER));
  }
}
