package dev.gamut.tools.range;

import dev.gamut.tools.geojson.GeoJsonException;
import dev.gamut.tools.geojson.GeoJsonReader;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.UsageException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/** Reads the file of {@code --polygon @FILE}, which is WKT or GeoJSON. */
final class PolygonFile {
  private static final String SOURCE = RangeFlag.POLYGON.toString();

  private PolygonFile() {}

  static Condition read(String name, boolean geo) {
    Path file = Path.of(name);
    if (name.isEmpty() || TextInput.isStandardInput(file)) {
      throw new UsageException("expected the name of a file after @");
    }
    try (BufferedReader text = TextInput.open(file, InputStream.nullInputStream(), null)) {
      if (TextInput.peek(text).stripLeading().startsWith("{")) {
        return union(text, geo);
      }
      StringWriter wkt = new StringWriter();
      text.transferTo(wkt);
      return PolygonCondition.of(SOURCE, wkt.toString(), List.of());
    } catch (IOException e) {
      throw new DataException(name, e);
    }
  }

  private static Condition union(BufferedReader text, boolean geo) throws IOException {
    FeatureOutlines outlines = new FeatureOutlines();
    try {
      GeoJsonReader.read(text, geo, outlines::add);
    } catch (GeoJsonException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return PolygonCondition.of(SOURCE, outlines.takeWkt(), outlines.remarks());
  }
}
