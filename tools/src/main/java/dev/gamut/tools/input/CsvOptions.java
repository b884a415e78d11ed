package dev.gamut.tools.input;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about delimited files. Whatever is null is found from each file.
 *
 * @param trim whether spaces around a field are dropped
 * @param header whether the table starts with a line of names
 * @param skipLines the number of lines above the table
 */
public record CsvOptions(
    @Nullable Character delimiter,
    @Nullable Quoting quoting,
    @Nullable Boolean trim,
    @Nullable Boolean header,
    @Nullable Integer skipLines) {}
