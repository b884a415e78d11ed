package dev.gamut.tools.explore;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gamut.ColorIndex;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.output.Answers;
import dev.gamut.tools.output.Format;
import dev.gamut.tools.output.RowWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Answers one request for data. Whatever may pass 2^53 goes as text. */
final class ApiRoutes {
  static final String PREFIX = "/api/";

  private static final int MAX_BUCKETS = 256;
  private static final int SHOWN_POINTS = 8;

  private final ServedIndex served;
  private final ColorIndex index;
  private final UrlParameters parameters;
  private final Reply reply;

  ApiRoutes(ServedIndex served, UrlParameters parameters, Reply reply) {
    this.served = served;
    this.index = served.index;
    this.parameters = parameters;
    this.reply = reply;
  }

  void answer(String path) throws IOException {
    QueryCursor cursor = served.takeCursor();
    try {
      switch (path.substring(PREFIX.length())) {
        case "index" -> reply.json(HTTP_OK, this::describe);
        case "summary" -> reply.json(HTTP_OK, json -> summarize(cursor, json));
        case "density" -> sendDensity(cursor);
        case "counts.csv" -> sendCsv(cursor);
        default -> throw new HttpRefusal(HTTP_NOT_FOUND, "no such route");
      }
    } finally {
      served.giveBack(cursor);
    }
  }

  private void describe(JsonGenerator json) throws IOException {
    parameters.checkAllTaken();
    json.writeStringField("version", served.version);
    json.writeStringField("problem", served.problem);
    json.writeStringField("name", String.valueOf(served.path.getFileName()));
    json.writeNumberField("points", index.pointCount());
    json.writeNumberField("colors", index.colorCount());
    json.writeBooleanField("weighted", index.isWeighted());
    json.writeBooleanField("geo", index.isGeo());
    json.writeArrayFieldStart("axes");
    for (AxisScale axis : served.axes) {
      axis.describe(json);
    }
    json.writeEndArray();
  }

  private void summarize(QueryCursor cursor, JsonGenerator json) throws IOException {
    Selection selection = new Selection(served, parameters);
    String search = parameters.take("search");
    List<double[]> edges =
        IntStream.range(0, served.axes.size()).mapToObj(this::takeEdges).toList();
    parameters.checkAllTaken();
    json.writeStringField("version", served.version);
    json.writeStringField("command", selection.command());
    json.writeNumberField("total", selection.applyTo(cursor).total());
    json.writeStringField("weight", totalWeight(cursor));
    json.writeNumberField("distinct", cursor.distinct());
    writePoints(cursor, json);
    new ColorRanking(served, selection.applyPlaceTo(cursor), search).writeTo(json);
    json.writeArrayFieldStart("spans");
    selection.writeSpans(json);
    json.writeEndArray();
    json.writeArrayFieldStart("histograms");
    for (int axis = 0; axis < edges.size(); axis++) {
      json.writeStartArray();
      for (int end = 1; end < edges.get(axis).length; end++) {
        served
            .axes
            .get(axis)
            .narrow(selection.applyTo(cursor), edges.get(axis)[end - 1], edges.get(axis)[end]);
        json.writeNumber(cursor.total());
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private double[] takeEdges(int axis) {
    double[] edges = parameters.takeNumbers("edges" + axis);
    if (edges.length > MAX_BUCKETS + 1) {
      throw new UsageException("an axis has at most " + MAX_BUCKETS + " buckets");
    }
    return edges;
  }

  private String totalWeight(QueryCursor cursor) {
    try {
      return Answers.weight(index, cursor.totalWeight());
    } catch (ArithmeticException past64Bits) {
      BigInteger sum = BigInteger.ZERO;
      for (cursor.histogram(); cursor.next(); ) {
        sum = sum.add(BigInteger.valueOf(cursor.weight()));
      }
      return new BigDecimal(sum, index.weightScale()).toPlainString();
    }
  }

  private static void writePoints(QueryCursor cursor, JsonGenerator json) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    Answers.points(cursor, SHOWN_POINTS, rows::add);
    json.writeArrayFieldStart("rows");
    for (List<String> row : rows) {
      json.writeArray(row.toArray(String[]::new), 0, row.size());
    }
    json.writeEndArray();
  }

  private void sendDensity(QueryCursor cursor) throws IOException {
    Selection selection = new Selection(served, parameters);
    Density density = new Density(served, parameters, selection, cursor);
    parameters.checkAllTaken();
    // A range that the cursor refuses must fail before the answer starts.
    selection.applyTo(cursor);
    reply.streamJson(density::writeTo);
  }

  private void sendCsv(QueryCursor cursor) throws IOException {
    new Selection(served, parameters).applyTo(cursor);
    parameters.checkAllTaken();
    reply
        .exchange()
        .getResponseHeaders()
        .set("Content-Disposition", "attachment; filename=\"counts.csv\"");
    PrintWriter out = new PrintWriter(reply.stream("text/csv; charset=utf-8"), false, UTF_8);
    RowWriter csv = Format.CSV.open(out, Answers.countColumns(index));
    Answers.counts(cursor, Integer.MAX_VALUE, csv::row);
    csv.finish();
    out.flush();
  }
}
