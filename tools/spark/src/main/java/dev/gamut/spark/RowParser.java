package dev.gamut.spark;

import dev.gamut.Axis;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows whose cells are the axes, any weight and the color, in that order.
 *
 * @param wrapsLongitude whether longitudes may run up to 360
 */
record RowParser(
    List<NumericColumn> axes,
    @Nullable NumericColumn weight,
    ColorCells color,
    boolean geo,
    boolean wrapsLongitude)
    implements Serializable {
  private static final int MAX_LATITUDE = 90;
  private static final int HALF_TURN = 180;
  private static final int FULL_TURN = 360;

  /** Refuses a column that is not there or whose type is of no use. */
  static RowParser of(StructType schema, WriteOptions options, boolean geo) {
    MissingMarks missing = MissingMarks.parse(options.missing());
    List<Axis.@Nullable Type> types = fixedTypes(options, geo);
    List<NumericColumn> axes = new ArrayList<>();
    for (AxisOption axis : options.axes()) {
      DataType type = ChosenColumn.find(schema, axis.column()).type();
      axes.add(
          NumericColumn.ofAxis(
              axis.name(), type, types.get(axes.size()), options.epochNanos(), missing));
    }
    String weight = options.weight();
    return new RowParser(
        axes,
        weight == null
            ? null
            : NumericColumn.ofWeight(weight, ChosenColumn.find(schema, weight).type(), missing),
        ColorCells.of(
            options.color(), ChosenColumn.find(schema, options.color()).type(), options.split()),
        geo,
        true);
  }

  /** Degrees are doubles. Times since 1970 look like any numbers, so their axis must be clear. */
  private static List<Axis.@Nullable Type> fixedTypes(WriteOptions options, boolean geo) {
    List<Axis.@Nullable Type> types = new ArrayList<>();
    for (AxisOption axis : options.axes()) {
      boolean degrees = geo && types.size() < 2;
      if (degrees && axis.type() == Axis.Type.TIMESTAMP) {
        throw new IllegalArgumentException(
            "on a geo index, axis '" + axis.name() + "' must hold degrees, not times");
      }
      types.add(degrees && axis.type() == null ? Axis.Type.DOUBLE : axis.type());
    }
    if (options.timeFormat() != null && !types.contains(Axis.Type.TIMESTAMP)) {
      if (Collections.frequency(types, null) != 1) {
        throw new IllegalArgumentException(
            "the option 'time-format' needs to know which axis holds times; write it as COL:timestamp in 'axes'");
      }
      types.set(types.indexOf(null), Axis.Type.TIMESTAMP);
    }
    return types;
  }

  /** The cells that {@link #parse} expects. */
  static Stream<Column> cells(StructType schema, WriteOptions options) {
    return Stream.of(
            options.axes().stream().map(AxisOption::column),
            Stream.ofNullable(options.weight()),
            Stream.of(options.color()))
        .flatMap(names -> names)
        .map(name -> ChosenColumn.find(schema, name).column());
  }

  RowParser withoutWrapping() {
    return new RowParser(axes, weight, color, geo, false);
  }

  /** The axes, then any weight. */
  List<NumericColumn> numericColumns() {
    return Stream.concat(axes.stream(), Stream.ofNullable(weight)).toList();
  }

  /** A row with a bad value is a {@link BadCellException}. */
  ParsedRow parse(InternalRow row) {
    List<@Nullable Numeric> values = new ArrayList<>(axes.size() + 1);
    for (NumericColumn axis : axes) {
      values.add(axis.read(row, values.size()));
    }
    boolean complete = !values.contains(null);
    if (weight != null) {
      values.add(weight.read(row, values.size()));
    }
    if (!complete) {
      return new ParsedRow(values, List.of(), false);
    }
    ParsedRow parsed = new ParsedRow(values, color.read(row, values.size()), false);
    checkFit(parsed);
    return geo ? onGlobe(parsed) : parsed;
  }

  /** Null for a bad row. */
  @Nullable ParsedRow parseOrSkip(InternalRow row) {
    try {
      return parse(row);
    } catch (BadCellException counted) {
      return null;
    }
  }

  private void checkFit(ParsedRow row) {
    for (int axis = 0; axis < axes.size(); axis++) {
      if (axes.get(axis).fixed() == Axis.Type.LONG && !row.valueOrZero(axis).isLong()) {
        throw axes.get(axis).bad(row.valueOrZero(axis), "is not a 64-bit integer");
      }
    }
    if (weight != null) {
      Numeric value = row.valueOrZero(axes.size());
      if (Math.abs(value.nearest()) >= 0x1p63 && !value.isLong()) {
        throw weight.bad(value, "does not fit a 64-bit weight");
      }
    }
  }

  private ParsedRow onGlobe(ParsedRow row) {
    if (Math.abs(row.valueOrZero(0).nearest()) > MAX_LATITUDE) {
      throw axes.get(0)
          .bad(
              row.valueOrZero(0),
              "is not a latitude from -90 to 90 (geo takes latitude first, so are the axes swapped?)");
    }
    Numeric longitude = row.valueOrZero(1);
    double degrees = longitude.nearest();
    if (degrees < -HALF_TURN || degrees > (wrapsLongitude ? FULL_TURN : HALF_TURN)) {
      throw axes.get(1)
          .bad(
              longitude,
              "is not a longitude from -180 to 180, or to 360 in a column with no negative value");
    }
    if (degrees <= HALF_TURN) {
      return row;
    }
    // On the decimals, since 359.9 - 360 in doubles is not the double of -0.1.
    List<@Nullable Numeric> values = new ArrayList<>(row.values());
    values.set(1, new Numeric.Fixed(longitude.decimal().subtract(BigDecimal.valueOf(FULL_TURN))));
    return new ParsedRow(values, row.colors(), true);
  }
}
