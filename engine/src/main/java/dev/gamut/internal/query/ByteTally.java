package dev.gamut.internal.query;

import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.PackedRows;
import dev.gamut.internal.wordram.Steps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Counts up to 65,536 ranks, from the points' base rank on, that each have fewer than 256 points.
 * Not thread-safe.
 *
 * <p>With a byte a counter, rows are added and empty counters skipped eight at a time, and all of
 * them stay in the nearest cache. A counter may wrap on the way, since its final value fits.
 */
public final class ByteTally implements Counters {
  public static final int MAX_COUNT = 0xFF;

  /** Draining takes as long for this many counters as a {@link Tally}'s log does for one entry. */
  public static final int SWEEP_ADVANTAGE = 12;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int CHUNK = Long.SIZE;
  private static final long LOW_BITS = 0x7F7F_7F7F_7F7F_7F7FL;
  private static final long TOP_BITS = ~LOW_BITS;

  /** A multiplication by this gathers the top bit of each byte in the top byte. */
  private static final long GATHER = 0x0002_0408_1020_4081L;

  private final int[] emptyRows;
  private final Steps steps;
  private final byte[] counts;

  /** Its rows carry the same labels as those of the tally. */
  public ByteTally(Tally labels, int rankCapacity, Steps steps) {
    this.emptyRows = labels.emptyRows;
    this.steps = steps;
    this.counts = new byte[1 << Bits.width(Math.max(rankCapacity, CHUNK) - 1)];
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask, int sign) {
    steps.add(Long.bitCount(mask));
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      counts[points.offset(firstPoint + Long.numberOfTrailingZeros(rest))] += (byte) sign;
    }
  }

  @Override
  public void addAll(PointColors points, int from, int to, int sign) {
    steps.add(to - from);
    byte unit = (byte) sign;
    if (points.rankBytes() != 2) {
      for (int point = from; point < to; point++) {
        counts[points.offset(point)] += unit;
      }
      return;
    }
    int rest = (to - from) & 3;
    for (int point = from; point < to - rest; point += 4) {
      addFour(points.fourShortOffsetsAt(point), unit, counts);
    }
    addFour(points.shortOffsetsAt(to - rest, rest), unit, counts);
    counts[0] -= (byte) (sign * (4 - rest));
  }

  /** An index masked by the length needs no bounds check. */
  private static void addFour(long offsets, byte unit, byte[] counts) {
    for (int shift = 0; shift < Long.SIZE; shift += 16) {
      counts[(int) (offsets >>> shift) & (counts.length - 1)] += unit;
    }
  }

  @Override
  public void addCounts(PackedRows rows, long[] combination, int sign) {
    steps.add(rows.words());
    // The low seven bits of each byte are added apart from the top one, so no carry leaves a byte;
    // a - b is the complement of (the complement of a) + b.
    long flip = sign >> 1;
    for (int i = 0; i < rows.words(); i++) {
      long a = (long) WORDS.get(counts, i * Long.BYTES) ^ flip;
      long b = combination[i];
      long sum = ((a & LOW_BITS) + (b & LOW_BITS)) ^ ((a ^ b) & TOP_BITS);
      WORDS.set(counts, i * Long.BYTES, sum ^ flip);
    }
  }

  @Override
  public void addWeights(PackedRows rows, long[] combination, int sign) {
    throw new IllegalStateException("a byte tally is not for an index with weights");
  }

  /** Counts one row of a table less an earlier one, while it is empty. */
  public void setToDifference(PackedRows rows, int plus, int minus) {
    steps.add(rows.words());
    for (int i = 0; i < rows.words(); i++) {
      WORDS.set(counts, i * Long.BYTES, rows.word(plus, i) - rows.word(minus, i));
    }
  }

  /** Appends the rows and becomes empty; the points' base rank was {@code fromRank}. */
  public void drain(int fromRank, int toRank, Result result) {
    int size = result.size;
    for (int first = 0; first < toRank - fromRank; first += CHUNK) {
      long inUse = inUse(first);
      if (inUse == -1) {
        appendAll(first, fromRank + first, result.rows, size);
      } else {
        append(inUse, first, fromRank + first, result.rows, size);
      }
      size += Long.bitCount(inUse);
    }
    Arrays.fill(counts, 0, toRank - fromRank, (byte) 0);
    steps.add((toRank - fromRank) / Long.BYTES + size - result.size);
    result.size = size;
  }

  /** A bit for each counter of a chunk that is not zero. */
  private long inUse(int first) {
    long bits = 0;
    for (int i = 0; i < CHUNK; i += Long.BYTES) {
      long eight = (long) WORDS.get(counts, first + i);
      long topBits = (((eight & LOW_BITS) + LOW_BITS) | eight) & TOP_BITS;
      bits |= ((topBits * GATHER) >>> 56) << i;
    }
    return bits;
  }

  private void appendAll(int first, int firstRank, long[] rows, int firstRow) {
    for (int i = 0; i < CHUNK; i++) {
      rows[firstRow + i] = emptyRows[firstRank + i] + (counts[first + i] & 0xFF) * Result.ONE;
    }
  }

  private void append(long inUse, int first, int firstRank, long[] rows, int firstRow) {
    int row = firstRow;
    // Not a counted loop, which the JIT would split in three, each with an unforeseen end.
    for (long rest = inUse; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      rows[row++] =
          emptyRows[firstRank + i]
              + (counts[(first + i) & (counts.length - 1)] & 0xFF) * Result.ONE;
    }
  }
}
