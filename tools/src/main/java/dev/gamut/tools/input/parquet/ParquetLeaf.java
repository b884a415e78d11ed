package dev.gamut.tools.input.parquet;

import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/**
 * A column that has pages: a leaf of the schema's tree.
 *
 * @param position among the column chunks of each row group
 * @param valueLevel the definition level of a value that is not null
 * @param elementLevel the least definition level of a list's element, null or not
 * @param listDepth the number of lists around each value, which is its greatest repetition level
 */
record ParquetLeaf(
    String name,
    int position,
    SchemaElement element,
    ValueType type,
    int valueLevel,
    int elementLevel,
    int listDepth) {

  /** Why it cannot be chosen, or null if it can. */
  @Nullable String obstacle() {
    if (listDepth > 1) {
      return "holds lists within lists, which cannot be read; flatten them first";
    }
    return type.kind() == ValueType.Kind.UNREADABLE
        ? "has the type %s, which cannot be read; cast it to a number, a time or text first"
            .formatted(ValueType.annotation(element))
        : null;
  }

  ColumnDescriptor descriptor() {
    Type stored = element.getType();
    PrimitiveTypeName primitive =
        stored == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(stored.name());
    return new ColumnDescriptor(
        new String[] {name},
        new PrimitiveType(Repetition.OPTIONAL, primitive, element.getType_length(), name),
        listDepth,
        valueLevel);
  }
}
