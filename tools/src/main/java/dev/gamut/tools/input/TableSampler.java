package dev.gamut.tools.input;

import dev.gamut.tools.input.bytes.Part;
import dev.gamut.tools.input.bytes.Unpacker;
import dev.gamut.tools.input.parquet.ParquetFile;
import dev.gamut.tools.input.records.CellType;
import dev.gamut.tools.input.records.ColumnSample;
import dev.gamut.tools.input.records.TableSample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Samples the first part of a table that has rows, and adds the columns of its folders. */
final class TableSampler implements Unpacker.Contents {
  private final TextSource text;
  private TableSample found = new TableSample(TableSample.Layout.NAMED, List.of());

  TableSampler(TextSource text) {
    this.text = text;
  }

  TableSample sample(List<Part> parts) {
    for (Part part : parts) {
      new Unpacker(bytes -> {}, this).open(part.path(), InputStream.nullInputStream());
      if (found.columns().stream().anyMatch(column -> !column.values().isEmpty())) {
        List<ColumnSample> columns = new ArrayList<>(found.columns());
        for (String key : part.keys().keySet()) {
          List<String> values =
              parts.stream()
                  .map(each -> each.keys().getOrDefault(key, ""))
                  .filter(value -> !value.isEmpty())
                  .limit(ColumnSample.MAX_VALUES)
                  .toList();
          columns.add(new ColumnSample(key, CellType.TEXT, values));
        }
        return new TableSample(found.layout(), columns);
      }
    }
    return found;
  }

  @Override
  public void text(String file, InputStream bytes) throws IOException {
    found = text.sample(file, bytes);
  }

  @Override
  public void parquet(String file, FileChannel channel, LongConsumer bytesPassed)
      throws IOException {
    found = new TableSample(TableSample.Layout.NAMED, new ParquetFile(file, channel).sample());
  }
}
