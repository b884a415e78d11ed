package dev.gamut.tools.explore;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.gamut.QueryCursor;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.AxisSpan;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.range.RangeFlag;
import dev.gamut.tools.range.ShellWords;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The range of a request, whose parameters are the command line's flags without their dashes. */
final class Selection {
  /** Each bucket or cell applies them all again. */
  private static final int MAX_CONDITIONS = 256;

  private final ServedIndex served;
  private final List<Condition> place = new ArrayList<>();
  private final List<Condition> colors = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  Selection(ServedIndex served, UrlParameters parameters) {
    this.served = served;
    for (RangeFlag flag : RangeFlag.values()) {
      for (String value : parameters.takeAll(flag.name().toLowerCase(Locale.ROOT))) {
        add(flag, value);
      }
    }
  }

  private void add(RangeFlag flag, String value) {
    if (flag == RangeFlag.POLYGON && value.startsWith("@")) {
      throw new UsageException("polygon takes well-known text; this server reads no other file");
    }
    if (place.size() + colors.size() == MAX_CONDITIONS) {
      throw new UsageException("a range has at most " + MAX_CONDITIONS + " bounds and colors");
    }
    (flag == RangeFlag.ONLY ? colors : place).add(flag.parse(value, served.index, ZoneOffset.UTC));
    words.addAll(
        value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag.toString(), value));
  }

  /** Gives a cursor this range, without its choice of colors. */
  QueryCursor applyPlaceTo(QueryCursor cursor) {
    cursor.reset();
    place.forEach(condition -> condition.applyTo(cursor));
    return cursor;
  }

  QueryCursor applyTo(QueryCursor cursor) {
    applyPlaceTo(cursor);
    colors.forEach(condition -> condition.applyTo(cursor));
    return cursor;
  }

  /** The command that counts the same. */
  String command() {
    List<String> arguments = new ArrayList<>(List.of("count", served.path.toString()));
    arguments.addAll(words);
    return ShellWords.program() + " " + ShellWords.join(arguments);
  }

  /** Writes, for each axis, the spans that its bounds keep. */
  void writeSpans(JsonGenerator json) throws IOException {
    for (int axis = 0; axis < served.axes.size(); axis++) {
      json.writeStartArray();
      for (Condition condition : place) {
        for (AxisSpan span :
            Objects.requireNonNullElse(condition.spansOn(axis), List.<AxisSpan>of())) {
          served.axes.get(axis).writeSpan(span, json);
        }
      }
      json.writeEndArray();
    }
  }
}
