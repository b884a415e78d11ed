package dev.gamut.tools.explore;

import static java.net.HttpURLConnection.HTTP_OK;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** The ways to answer one request. */
record Reply(HttpExchange exchange) {
  /** Writes the fields of a JSON object. */
  interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private static final JsonFactory JSON = new JsonFactory();
  private static final String JSON_TYPE = "application/json";
  private static final long CHUNKED = 0;
  private static final long NO_BODY = -1;

  /** Sends nothing unless the fields are all written, so that a refusal can still follow. */
  void json(int status, Fields fields) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    write(fields, body);
    bytes(status, JSON_TYPE, body.toByteArray());
  }

  /** Sends the fields as they come. A flush then fails once the client has gone. */
  void streamJson(Fields fields) throws IOException {
    write(fields, stream(JSON_TYPE));
  }

  private static void write(Fields fields, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
  }

  void bytes(int status, String type, byte[] body) throws IOException {
    start(status, type, body.length).write(body);
  }

  OutputStream stream(String type) throws IOException {
    return start(HTTP_OK, type, CHUNKED);
  }

  private OutputStream start(int status, String type, long length) throws IOException {
    boolean isHead = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, isHead ? NO_BODY : length);
    return isHead ? OutputStream.nullOutputStream() : exchange.getResponseBody();
  }

  void error(int status, String message) throws IOException {
    json(status, json -> json.writeStringField("error", message));
  }
}
