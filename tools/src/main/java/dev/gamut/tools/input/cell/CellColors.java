package dev.gamut.tools.input.cell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gamut.tools.value.TypedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The colors in a cell under {@code --split}. */
public final class CellColors {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

  private CellColors() {}

  /** People write "a, b" and "a|b|", so padding and empty parts belong to the separators. */
  public static List<String> split(String cell, char separator, boolean keepsPadding) {
    List<String> elements = separator == ',' && cell.startsWith("[") ? array(cell) : null;
    if (elements != null) {
      return elements;
    }
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < cell.length(); ) {
      int found = cell.indexOf(separator, start);
      int end = found < 0 ? cell.length() : found;
      String part = cell.substring(start, end);
      String name = keepsPadding ? part : TypedText.trim(part);
      if (!name.isEmpty()) {
        parts.add(name);
      }
      start = end + 1;
    }
    return parts;
  }

  /** Null unless the cell is a flat list as JSON or Python writes one. */
  private static @Nullable List<String> array(String cell) {
    try (JsonParser parser = FACTORY.createParser(cell)) {
      List<String> elements = new ArrayList<>();
      parser.nextToken();
      while (parser.nextToken().isScalarValue()) {
        elements.add(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText());
      }
      return parser.hasToken(JsonToken.END_ARRAY) && parser.nextToken() == null ? elements : null;
    } catch (IOException notAList) {
      return null;
    }
  }
}
