package dev.gamut.tools.input.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gamut.tools.input.bytes.TextInput;
import dev.gamut.tools.message.DataException;
import dev.gamut.tools.message.JsonFaults;
import dev.gamut.tools.message.Messages;
import java.io.IOException;
import java.io.Reader;

/** The JSON objects of one input, which follow one another or fill an array. */
final class JsonText {
  /** Bounds the recursion of all that read from the parser. */
  private static final int MAX_DEPTH = 1000;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // Python writes NaN.
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR) // It starts each text of RFC 8142.
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(TextInput.MAX_ROW_CHARS)
                  .maxNumberLength(TextInput.MAX_ROW_CHARS)
                  .build())
          .build();

  private final String file;
  private JsonParser parser;
  private long linesAbove;
  private long line;

  /** The caller keeps the duty to close the text. */
  JsonText(String file, Reader text) throws IOException {
    this.file = file;
    parser = FACTORY.createParser(text);
  }

  /** Goes on with another text, which is the given line of the file. */
  void restart(Reader text, long lineNumber) throws IOException {
    parser.close();
    parser = FACTORY.createParser(text);
    linesAbove = lineNumber - 1;
  }

  JsonParser parser() {
    return parser;
  }

  /** The line on which the last object started, or 0 before the first. */
  long line() {
    return line;
  }

  /** Moves to the start of the next outermost object; false after the last. */
  boolean nextObject() throws IOException {
    JsonToken token = parser.nextToken();
    while (token == JsonToken.END_ARRAY
        || (token == JsonToken.START_ARRAY && parser.getParsingContext().getNestingDepth() == 1)) {
      token = parser.nextToken();
    }
    if (token != null) {
      startObject();
    }
    return token != null;
  }

  /** Moves to the start of the next object in the array that is being read; false at its end. */
  boolean nextElement() throws IOException {
    if (parser.nextToken() == JsonToken.END_ARRAY) {
      return false;
    }
    startObject();
    return true;
  }

  private void startObject() throws IOException {
    line = linesAbove + Integer.toUnsignedLong(parser.currentTokenLocation().getLineNr());
    if (!parser.isExpectedStartObjectToken()) {
      throw new DataException(
          "%s, line %s: expected a JSON object for each row, but found %s; if this is not JSON, add --input-format csv"
              .formatted(file, line, Messages.quote(parser.getText())));
    }
  }

  boolean isTooDeep(JsonProcessingException e) {
    return e instanceof StreamConstraintsException
        && parser.getParsingContext().getNestingDepth() >= MAX_DEPTH;
  }

  DataException malformed(JsonProcessingException e, boolean inObject) {
    long faultLine = linesAbove + Integer.toUnsignedLong(parser.currentLocation().getLineNr());
    String start = inObject && line != faultLine ? ", in the object from line " + line : "";
    String fault =
        isTooDeep(e)
            ? "the JSON is nested more than " + Messages.count(MAX_DEPTH, "level") + " deep"
            : "not valid JSON: " + JsonFaults.cause(e);
    return new DataException("%s, line %s%s: %s".formatted(file, faultLine, start, fault));
  }
}
