package dev.gamut.tools.building;

import dev.gamut.tools.message.Messages;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a size such as {@code 1000}, {@code 500M} or {@code 1.5GiB}, in powers of 1,024. */
final class ByteSize implements ITypeConverter<Long> {
  private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])I?)?B?");

  @Override
  public Long convert(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new TypeConversionException(Messages.quote(text) + " is not a size such as 500M or 8G");
    }
    int shift = size.group(2) == null ? 0 : 10 * (1 + "KMGT".indexOf(size.group(2)));
    BigInteger bytes =
        new BigDecimal(size.group(1)).multiply(BigDecimal.valueOf(1L << shift)).toBigInteger();
    if (bytes.bitLength() >= Long.SIZE) {
      throw new TypeConversionException(Messages.quote(text) + " is too large");
    }
    return bytes.longValue();
  }
}
