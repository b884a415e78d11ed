package dev.gamut.tools.input;

import dev.gamut.tools.column.ColumnStore;
import dev.gamut.tools.column.IntegerColumn;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Decimals whose digits outgrow a long. Each is its scale, its number of 32-bit limbs, and the
 * limbs in two's complement, highest first.
 */
final class WideNumbers {
  private final IntegerColumn ints;
  private long size;

  WideNumbers(ColumnStore store) {
    ints = store.newColumn(Integer.SIZE);
  }

  /** Returns the position to pass to {@link #get}. */
  long add(BigDecimal value) {
    long position = size;
    BigInteger digits = value.unscaledValue();
    int limbCount = digits.bitLength() / Integer.SIZE + 1;
    ints.set(size++, value.scale());
    ints.set(size++, limbCount);
    for (int limb = limbCount - 1; limb >= 0; limb--) {
      ints.set(size++, digits.shiftRight(limb * Integer.SIZE).intValue());
    }
    return position;
  }

  BigDecimal get(long position) {
    long limbCount = ints.get(position + 1);
    BigInteger digits = BigInteger.valueOf(ints.get(position + 2));
    for (int i = 1; i < limbCount; i++) {
      long limb = Integer.toUnsignedLong((int) ints.get(position + 2 + i));
      digits = digits.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(limb));
    }
    return new BigDecimal(digits, (int) ints.get(position));
  }
}
