package dev.gamut.tools.input;

import dev.gamut.tools.value.DateOrder;
import dev.gamut.tools.value.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user has said about the input's dialect. Whatever is null is found from the input. */
public record InputOptions(
    @Nullable Charset encoding, @Nullable DecimalMark decimalMark, @Nullable DateOrder dateOrder) {}
