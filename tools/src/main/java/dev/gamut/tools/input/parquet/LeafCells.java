package dev.gamut.tools.input.parquet;

import static dev.gamut.tools.input.parquet.ParquetFault.require;

import dev.gamut.tools.input.records.CellType;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;

/** Steps through the rows of one column in one row group, and gathers its lists. */
final class LeafCells {
  private final ParquetLeaf leaf;
  private final ParquetValue value;
  private final ColumnReader reader;
  private long valuesLeft;
  private boolean isNull;
  private List<String> elements = List.of();

  LeafCells(ParquetLeaf leaf, ChunkPages pages) {
    this.leaf = leaf;
    value = new ParquetValue(leaf);
    valuesLeft = pages.getTotalValueCount();
    reader = new ColumnReaderImpl(leaf.descriptor(), pages, value, null);
  }

  void next() {
    if (leaf.listDepth() == 0) {
      isNull = take() < leaf.valueLevel();
    } else {
      gatherList();
    }
  }

  private void gatherList() {
    require(reader.getCurrentRepetitionLevel() == 0, "a row starts inside a list");
    elements = new ArrayList<>();
    do {
      int level = take();
      if (level >= leaf.elementLevel()) {
        elements.add(level == leaf.valueLevel() ? value.text() : "");
      }
    } while (valuesLeft > 0 && reader.getCurrentRepetitionLevel() > 0);
    isNull = elements.isEmpty();
  }

  /** Takes the next value, if it is there, and returns its definition level. */
  private int take() {
    require(valuesLeft > 0, "a column has fewer values than rows");
    valuesLeft--;
    int level = reader.getCurrentDefinitionLevel();
    require(level <= leaf.valueLevel(), "a value is nested deeper than its column");
    if (level == leaf.valueLevel()) {
      reader.writeCurrentValueToConverter();
    }
    reader.consume();
    return level;
  }

  void checkEnd() {
    require(valuesLeft == 0, "a column has more values than rows");
  }

  /** An empty list counts as a null. */
  boolean isNull() {
    return isNull;
  }

  CellType type() {
    return isNull ? CellType.TEXT : leaf.listDepth() > 0 ? CellType.LIST : value.type();
  }

  String text() {
    return isNull ? "" : leaf.listDepth() > 0 ? elements.toString() : value.text();
  }

  ParquetValue value() {
    return value;
  }

  List<String> elements() {
    return elements;
  }
}
