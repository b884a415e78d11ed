package dev.gamut.tools.input;

import dev.gamut.tools.input.dialect.CsvOptions;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import dev.gamut.tools.value.TimeFormat;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null is found from the input.
 *
 * @param missing more spellings of a missing value
 * @param split what parts the colors in a cell; null if a cell is one color
 * @param skipsBad whether a row that cannot be read is skipped, and no error
 * @param strict whether a missing coordinate or weight is an error
 * @param geo whether the first two axes are latitude and longitude
 */
public record InputOptions(
    @Nullable InputFormat format,
    @Nullable Charset encoding,
    CsvOptions csv,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    @Nullable TimeFormat timeFormat,
    List<String> missing,
    @Nullable Character split,
    boolean skipsBad,
    boolean strict,
    boolean geo) {}
