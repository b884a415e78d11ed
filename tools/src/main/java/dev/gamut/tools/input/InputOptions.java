package dev.gamut.tools.input;

import dev.gamut.tools.input.dialect.CsvOptions;
import dev.gamut.tools.input.records.InputFormat;
import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. Whatever is null is found from the input.
 *
 * @param strict whether a missing coordinate or weight is an error
 */
public record InputOptions(
    @Nullable InputFormat format,
    @Nullable Charset encoding,
    CsvOptions csv,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    boolean strict) {}
