package dev.gamut.internal.build.points;

import dev.gamut.internal.wordram.Bits;
import java.util.function.Supplier;

/**
 * The first pass of a large sort, which deals rows straight from their source into their final
 * arrays, by their keys' top digit. Each bucket then fits the cache and needs little scratch. A
 * fresh page costs more than sorting what it holds, so this spares the memory of a second copy.
 *
 * <p>The source is in <i>pieces</i>, which are counted and dealt in parallel. A bucket keeps their
 * order.
 */
public final class Buckets {
  /** The rows of a piece that is worth a task. */
  public static final int PIECE = 1 << 18;

  private static final int MAX_DIGIT_BITS = 10;
  private static final int BUCKET_BITS = 12;
  private static final int TASKS = 4 * Runtime.getRuntime().availableProcessors();

  private final long min;
  private final int shift;
  private final int count;

  /** For each piece and bucket: a size while counting, and then the next free position. */
  private final int[][] next;

  public Buckets(int size, int pieceCount, long min, long max) {
    int digitBits = Math.max(1, Math.min(MAX_DIGIT_BITS, Bits.width(size) - BUCKET_BITS));
    this.min = min;
    this.shift = Math.max(0, Bits.width(max - min) - digitBits);
    this.count = of(max) + 1;
    this.next = new int[pieceCount][count];
  }

  public int of(long key) {
    return (int) ((key - min) >>> shift);
  }

  /** A piece's counters, by bucket, to add 1 to for each key: once to count, and once to deal. */
  public int[] counters(int piece) {
    return next[piece];
  }

  /** Turns the counts into positions. */
  public void startDealing() {
    RadixSort.toPositions(next, count, 0);
  }

  /** After dealing, gives each bucket to a sorter; a thread has one of its own. */
  public void sortEach(Supplier<Parallel.RangeTask> sorters) {
    int[] ends = next[next.length - 1];
    Parallel.ranges(
        count,
        ends[count - 1] < PIECE ? count : Bits.ceilDiv(count, TASKS),
        (first, end) -> {
          Parallel.RangeTask sorter = sorters.get();
          for (int bucket = first; bucket < end; bucket++) {
            sorter.run(bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
          }
        });
  }
}
