package dev.gamut.tools.building;

import dev.gamut.tools.input.InputOptions;
import dev.gamut.tools.input.dialect.CsvOptions;
import dev.gamut.tools.input.dialect.Escapes;
import dev.gamut.tools.input.dialect.Quoting;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.TimeFormat;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code build} that override what it detects in its inputs. */
public final class InputFlags {
  @Option(names = "--strict", description = "Refuse a row that lacks a coordinate or weight.")
  boolean strict;

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      description = "One more spelling of a missing value, such as -9999. May be repeated.")
  List<String> missing = new ArrayList<>();

  @Option(names = "--skip-bad", description = "Skip rows that cannot be read or are off the globe.")
  boolean skipsBad;

  @Option(
      names = "--split",
      paramLabel = "CHAR",
      description = "Read a color cell as a list, with this between its colors.")
  @Nullable String split;

  @Option(
      names = "--input-format",
      paramLabel = "csv|jsonl",
      description = "Delimited text, TSV included, or JSON (default: detected).")
  @Nullable InputFormat format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as windows-1250 (default: UTF-8, UTF-16 or Windows-1252, detected).")
  @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, or comma, semicolon, tab, pipe or space (default: detected).")
  @Nullable String delimiter;

  @Option(
      names = "--quote",
      paramLabel = "double|single|none",
      description = "What encloses a field (default: double; with tabs, detected).")
  @Nullable Quoting quoting;

  @Option(
      names = "--escapes",
      paramLabel = "none|backslash",
      description = "Backslash for a text dump of Postgres or MySQL (default: detected).")
  @Nullable Escapes escapes;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the table starts with column names (default: detected).")
  @Nullable Boolean header;

  @Option(
      names = "--row-names",
      negatable = true,
      description = "Whether rows start with a name that the header lacks (default: detected).")
  @Nullable Boolean rowNames;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      description = "The lines above the table (default: detected).")
  @Nullable Integer skipLines;

  @Option(
      names = "--trim",
      negatable = true,
      description = "Whether to drop spaces around a color (default: detected).")
  @Nullable Boolean trim;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark; the other separates thousands (default: detected).")
  @Nullable DecimalMark decimalMark;

  @Option(
      names = "--date-format",
      paramLabel = "dmy|mdy",
      description = "How to read 01/02/2024 (default: detected).")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--time-format",
      paramLabel = "P",
      description = "A java.time pattern, or epoch-s, epoch-ms, epoch-us or epoch-ns.")
  @Nullable String timeFormat;

  public InputOptions toOptions(boolean geo) {
    if (skipLines != null && skipLines < 0) {
      throw new UsageException("--skip-lines cannot be negative, but got " + skipLines);
    }
    Character symbol = delimiter == null ? null : symbol("--delimiter", delimiter, "\"'\r\n");
    if (escapes == Escapes.BACKSLASH && "\\".equals(delimiter)) {
      throw new UsageException("--delimiter cannot be a backslash with --escapes backslash");
    }
    CsvOptions csv = new CsvOptions(symbol, quoting, escapes, trim, header, rowNames, skipLines);
    return new InputOptions(
        format,
        encoding,
        csv,
        decimalMark,
        dateOrder,
        timeFormat == null ? null : timeFormat(timeFormat),
        List.copyOf(missing),
        split == null ? null : symbol("--split", split, ""),
        skipsBad,
        strict,
        geo);
  }

  private static TimeFormat timeFormat(String name) {
    try {
      return TimeFormat.named(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--time-format: " + Messages.quote(name) + " " + e.getMessage());
    }
  }

  private static char symbol(String flag, String name, String barred) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "pipe" -> '|';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1 || barred.contains(name)) {
          throw new UsageException(
              "%s takes comma, semicolon, tab, pipe, space or one character%s, but got %s"
                  .formatted(
                      flag,
                      barred.isEmpty() ? "" : " that is no quote or line end",
                      Messages.quote(name)));
        }
        yield name.charAt(0);
      }
    };
  }
}
