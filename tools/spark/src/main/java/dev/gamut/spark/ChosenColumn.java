package dev.gamut.spark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A column of the rows, or a field within one, found by the name that an option gives it. */
record ChosenColumn(Column column, DataType type) {
  /** A dot leads into a struct, a list of structs or a map, unless a column has that very name. */
  static ChosenColumn find(StructType schema, String name) {
    ChosenColumn found =
        find(schema, name, field -> functions.col("`" + field.replace("`", "``") + "`"));
    if (found == null) {
      throw new IllegalArgumentException(
          "there is no column '" + name + "'; the columns are " + List.of(schema.fieldNames()));
    }
    return found;
  }

  private static @Nullable ChosenColumn find(
      StructType struct, String name, Function<String, Column> getter) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('.', end - 1)) {
      StructField field = field(struct, name.substring(0, end));
      if (field != null) {
        ChosenColumn outer = new ChosenColumn(getter.apply(field.name()), field.dataType());
        ChosenColumn found = end == name.length() ? outer : outer.inner(name.substring(end + 1));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable StructField field(StructType struct, String name) {
    return Arrays.stream(struct.fields())
        .filter(field -> field.name().equalsIgnoreCase(name))
        .min(Comparator.comparing(field -> !field.name().equals(name)))
        .orElse(null);
  }

  private @Nullable ChosenColumn inner(String name) {
    if (type instanceof StructType struct) {
      return find(struct, name, column::getField);
    }
    if (type instanceof ArrayType list && list.elementType() instanceof StructType struct) {
      ChosenColumn each = find(struct, name, column::getField);
      return each == null ? null : listOf(each.column, each.type);
    }
    if (type instanceof MapType map) {
      return switch (name) {
        case "key" -> listOf(functions.map_keys(column), map.keyType());
        case "value" -> listOf(functions.map_values(column), map.valueType());
        default -> null;
      };
    }
    return null;
  }

  private static ChosenColumn listOf(Column column, DataType element) {
    return new ChosenColumn(column, DataTypes.createArrayType(element));
  }
}
