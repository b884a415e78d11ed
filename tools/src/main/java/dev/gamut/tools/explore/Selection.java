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

  /** A condition, and the command line's words for it. */
  private record Term(RangeFlag flag, String value, Condition condition) {
    List<String> words() {
      return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag.toString(), value);
    }
  }

  private final ServedIndex served;
  private final List<Term> terms = new ArrayList<>();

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
    if (terms.size() == MAX_CONDITIONS) {
      throw new UsageException("a range has at most " + MAX_CONDITIONS + " bounds and colors");
    }
    terms.add(new Term(flag, value, flag.parse(value, served.index, ZoneOffset.UTC)));
  }

  /** Gives a cursor this range, without its choice of colors. */
  QueryCursor applyPlaceTo(QueryCursor cursor) {
    cursor.reset();
    for (Term term : terms) {
      if (term.flag() != RangeFlag.ONLY) {
        term.condition().applyTo(cursor);
      }
    }
    return cursor;
  }

  QueryCursor applyTo(QueryCursor cursor) {
    cursor.reset();
    terms.forEach(term -> term.condition().applyTo(cursor));
    return cursor;
  }

  /** The points of this range at the positions {@code [from, to)} of an axis. */
  long count(QueryCursor cursor, int axis, double from, double to) {
    AxisScale scale = served.axes.get(axis);
    List<String> deciding = new ArrayList<>();
    for (Term term : terms) {
      List<AxisSpan> spans = term.condition().spansOn(axis);
      if (spans == null || spans.stream().noneMatch(span -> scale.covers(span, from, to))) {
        deciding.add(term.flag().toString());
        deciding.add(term.value());
      }
    }
    return served.bucketCounts.get(
        new BucketCounts.Bucket(deciding, axis, from, to),
        () -> {
          scale.narrow(applyTo(cursor), from, to);
          return cursor.total();
        });
  }

  /** The command that counts the same. */
  String command() {
    List<String> arguments = new ArrayList<>(List.of("count", served.path.toString()));
    terms.forEach(term -> arguments.addAll(term.words()));
    return ShellWords.program() + " " + ShellWords.join(arguments);
  }

  /** Writes, for each axis, the spans that its bounds keep. */
  void writeSpans(JsonGenerator json) throws IOException {
    for (int axis = 0; axis < served.axes.size(); axis++) {
      json.writeStartArray();
      for (Term term : terms) {
        for (AxisSpan span :
            Objects.requireNonNullElse(term.condition().spansOn(axis), List.<AxisSpan>of())) {
          served.axes.get(axis).writeSpan(span, json);
        }
      }
      json.writeEndArray();
    }
  }
}
