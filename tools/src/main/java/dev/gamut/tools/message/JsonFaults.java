package dev.gamut.tools.message;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;

/** Words the JSON parser's complaints. */
public final class JsonFaults {
  private JsonFaults() {}

  /** Jackson goes on to name its own settings and classes, which a user cannot act on. */
  public static String cause(JsonProcessingException e) {
    if (e instanceof JsonEOFException) {
      return "the file ends inside a value";
    }
    return e.getOriginalMessage()
        .replaceFirst("(?s), from `.*", ")")
        .replaceFirst("(?s)(: enable `| \\((for|start|not rec)).*", "");
  }
}
