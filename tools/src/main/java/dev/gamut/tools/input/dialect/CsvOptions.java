package dev.gamut.tools.input.dialect;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about delimited files. Whatever is null is found from each file.
 *
 * @param trim whether spaces around a field are dropped
 * @param header whether the table starts with a line of names
 * @param rowNames whether rows that are one field wider than the header start with a name
 * @param skipLines the number of lines above the table
 */
public record CsvOptions(
    @Nullable Character delimiter,
    @Nullable Quoting quoting,
    @Nullable Escapes escapes,
    @Nullable Boolean trim,
    @Nullable Boolean header,
    @Nullable Boolean rowNames,
    @Nullable Integer skipLines) {}
