package dev.gamut.internal.query;

import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.ByteTables;
import dev.gamut.internal.wordram.Steps;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Counts points without weights, for up to 65,536 ranks that each have fewer than 256. Not
 * thread-safe.
 *
 * <p>When most hits are of different colors, a {@link Tally} spends its time on finding which
 * counters it used. With a byte a counter, one word tests eight of them.
 */
public final class ByteTally {
  public static final int MAX_COUNT_BITS = 8;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int CHUNK = 256;
  private static final long LOW_SEVEN_BITS = 0x7F7F_7F7F_7F7F_7F7FL;

  /** A multiplication by this gathers the top bit of each byte in the top byte. */
  private static final long GATHER = 0x0002_0408_1020_4081L;

  private final int[] emptyRows;
  private final Steps steps;
  private final byte[] counts;
  private final byte[] positions = new byte[ByteTables.SELECT_BYTES];

  /** Its rows carry the same labels as those of the tally. */
  public ByteTally(Tally labels, int rankCapacity, Steps steps) {
    this.emptyRows = labels.emptyRows();
    this.steps = steps;
    this.counts = new byte[Bits.ceilDiv(Math.min(rankCapacity, 1 << Short.SIZE), CHUNK) * CHUNK];
  }

  /** Whether these points' ranks are stored as this class reads them. */
  public static boolean canRead(PointColors points) {
    return points.rankBytes() == 2;
  }

  /** Counts point {@code firstPoint + i} for each set bit i of the mask. */
  public void addPoints(PointColors points, int firstPoint, long mask) {
    steps.add(Long.bitCount(mask));
    byte[] counts = this.counts;
    if (mask != -1) {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        counts[points.shortOffsetAt(firstPoint + Long.numberOfTrailingZeros(rest))]++;
      }
      return;
    }
    // One checked load serves four points.
    for (int i = 0; i < Long.SIZE; i += 4) {
      long four = points.fourShortOffsetsAt(firstPoint + i);
      counts[(int) four & 0xFFFF]++;
      counts[(int) four >>> 16]++;
      counts[(int) (four >>> 32) & 0xFFFF]++;
      counts[(int) (four >>> 48)]++;
    }
  }

  /** Appends the rows and becomes empty; the points' base rank was {@code fromRank}. */
  public void drain(int fromRank, int toRank, Result result) {
    int firstNew = result.size;
    for (int first = 0; first < toRank - fromRank; first += CHUNK) {
      result.size = appendRows(first, fromRank + first, listInUse(first), result.rows, result.size);
    }
    Arrays.fill(counts, 0, toRank - fromRank, (byte) 0);
    steps.add((toRank - fromRank) / Long.BYTES + result.size - firstNew);
  }

  // Listing a chunk first leaves two counted loops, with no branch that depends on the counts.
  private int listInUse(int first) {
    int size = 0;
    for (int i = 0; i < CHUNK; i += Long.BYTES) {
      long eight = (long) WORDS.get(counts, first + i);
      long topBits = (((eight & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | eight) & ~LOW_SEVEN_BITS;
      size = ByteTables.selectByte((int) ((topBits * GATHER) >>> 56), i, positions, size);
    }
    return size;
  }

  private int appendRows(int first, int firstRank, int size, long[] rows, int firstRow) {
    for (int i = 0; i < size; i++) {
      int position = positions[i] & 0xFF;
      rows[firstRow + i] =
          emptyRows[firstRank + position] + (counts[first + position] & 0xFF) * Result.ONE;
    }
    return firstRow + size;
  }
}
