package dev.gamut.internal.query;

import dev.gamut.internal.storage.Section;
import dev.gamut.internal.wordram.Bits;
import dev.gamut.internal.wordram.RankList;
import dev.gamut.internal.wordram.Steps;

/**
 * The color ranks seen so far, as a bitmap with a second level that marks the words in use. Its
 * complement is the mask of colors still wanted. Not thread-safe.
 */
public final class ColorSet implements Collector {
  private final Steps steps;
  private final long[] seen;
  private final long[] usedWords;
  private final int[] drained;
  private int size;
  private int enough;

  public ColorSet(int rankCapacity, Steps steps) {
    this.steps = steps;
    this.seen = new long[Bits.ceilDiv(rankCapacity, Long.SIZE)];
    this.drained = new int[rankCapacity];
    this.usedWords = new long[Bits.ceilDiv(seen.length, Long.SIZE)];
  }

  /** Starts, while empty, on a search that may stop at this many colors. */
  public void begin(int enoughColors) {
    enough = enoughColors;
  }

  /** Adds one rank. */
  public void add(int rank) {
    size += mark(rank);
  }

  private void addWord(int word, long ranks) {
    long old = seen[word];
    seen[word] = old | ranks;
    // A shift takes its distance modulo 64, which leaves the place within the word.
    usedWords[word >>> 6] |= 1L << word;
    size += Long.bitCount(ranks & ~old);
  }

  @Override
  public void addPoints(PointColors points, int firstPoint, long mask) {
    steps.add(Long.bitCount(mask));
    int found = size;
    if (mask == -1 && points.rankBytes() == 2) {
      // One checked load serves four points.
      int base = points.baseRank();
      for (int i = 0; i < Long.SIZE; i += 4) {
        found += markFour(base, points.fourShortOffsetsAt(firstPoint + i));
      }
    } else {
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        found += mark(points.rank(firstPoint + Long.numberOfTrailingZeros(rest)));
      }
    }
    size = found;
  }

  @Override
  public void addRuns(PointColors points, int firstPoint, long mask, long runEnds) {
    long stops = Bits.runsMet(mask, runEnds);
    steps.add(Long.bitCount(mask) - Long.bitCount(stops));
    addPoints(points, firstPoint, stops);
  }

  /** Those of a mask's points whose color is still wanted. */
  public long unseen(PointColors points, int firstPoint, long mask) {
    long wanted = 0;
    if (mask == -1 && points.rankBytes() == 2) {
      int base = points.baseRank();
      for (int i = 0; i < Long.SIZE; i += 4) {
        long four = points.fourShortOffsetsAt(firstPoint + i);
        wanted |=
            (unseen(base + ((int) four & 0xFFFF))
                    | (unseen(base + ((int) four >>> 16)) << 1)
                    | (unseen(base + ((int) (four >>> 32) & 0xFFFF)) << 2)
                    | (unseen(base + (int) (four >>> 48)) << 3))
                << i;
      }
      return wanted;
    }
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      wanted |= unseen(points.rank(firstPoint + lane)) << lane;
    }
    return wanted;
  }

  private long unseen(int rank) {
    return (~seen[rank >>> 6] >>> rank) & 1;
  }

  /** Sets a rank's bit, and returns 1 if it is new. */
  private int mark(int rank) {
    long old = seen[rank >>> 6];
    if (old == 0) {
      usedWords[rank >>> 12] |= 1L << (rank >>> 6);
    }
    seen[rank >>> 6] = old | (1L << rank);
    return (int) (~old >>> rank) & 1;
  }

  private int markFour(int base, long offsets) {
    return mark(base + ((int) offsets & 0xFFFF))
        + mark(base + ((int) offsets >>> 16))
        + mark(base + ((int) (offsets >>> 32) & 0xFFFF))
        + mark(base + (int) (offsets >>> 48));
  }

  @Override
  public void addList(Section section, int byteOffset) {
    long run;
    int at = byteOffset;
    do {
      run = section.getLong(at);
      int base = RankList.baseRank(run);
      int words = RankList.bitmapWords(run);
      int offsets = words == 0 ? RankList.entryCount(run) : 0;
      for (int i = 0; i < words; i++) {
        addWord((base >>> 6) + i, section.getLong(at + Long.BYTES + i * Long.BYTES));
      }
      addOffsets(section, at + Long.BYTES, offsets, base);
      steps.add(words + offsets);
      at += RankList.byteLength(run);
    } while (!RankList.isLast(run));
  }

  private void addOffsets(Section section, int byteOffset, int count, int base) {
    int found = size;
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      found += markFour(base, section.getLong(byteOffset + i * Short.BYTES));
    }
    for (; i < count; i++) {
      found += mark(base + section.getUnsignedShort(byteOffset + i * Short.BYTES));
    }
    size = found;
  }

  @Override
  public boolean wants(Section section, int byteOffset) {
    long run;
    int at = byteOffset;
    do {
      run = section.getLong(at);
      if (hasUnseen(section, at + Long.BYTES, run)) {
        return true;
      }
      at += RankList.byteLength(run);
    } while (!RankList.isLast(run));
    return false;
  }

  // Backwards, since the rarest colors are the likeliest to be missing.
  private boolean hasUnseen(Section section, int ranks, long run) {
    int base = RankList.baseRank(run);
    int words = RankList.bitmapWords(run);
    int length = words == 0 ? RankList.entryCount(run) : words;
    int i = length - 1;
    if (words == 0) {
      while (i >= 0 && contains(base + section.getUnsignedShort(ranks + i * Short.BYTES))) {
        i--;
      }
    } else {
      while (i >= 0 && (section.getLong(ranks + i * Long.BYTES) & ~seen[(base >>> 6) + i]) == 0) {
        i--;
      }
    }
    steps.add(length - i);
    return i >= 0;
  }

  public boolean contains(int rank) {
    return unseen(rank) == 0;
  }

  @Override
  public boolean isComplete() {
    return size >= enough;
  }

  @Override
  public int colorsSeen() {
    return size;
  }

  @Override
  public void drain(Palette palette, Result result) {
    steps.add(size);
    int count = drainRanks(drained);
    for (int i = 0; i < count; i++) {
      result.rows[result.size + i] =
          Result.row(result.labelsByRank() ? drained[i] : palette.id(drained[i]));
    }
    result.size += count;
  }

  /** Writes the ranks in ascending order, returns their number and becomes empty. */
  public int drainRanks(int[] ranks) {
    int end = 0;
    for (int i = 0; i < usedWords.length; i++) {
      for (long used = usedWords[i]; used != 0; used &= used - 1) {
        int word = i * Long.SIZE + Long.numberOfTrailingZeros(used);
        for (long rest = seen[word]; rest != 0; rest &= rest - 1) {
          ranks[end++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        }
        seen[word] = 0;
      }
      usedWords[i] = 0;
    }
    size = 0;
    return end;
  }

  @Override
  public void discard() {
    for (int i = 0; i < usedWords.length; i++) {
      for (long used = usedWords[i]; used != 0; used &= used - 1) {
        seen[i * Long.SIZE + Long.numberOfTrailingZeros(used)] = 0;
      }
      usedWords[i] = 0;
    }
    size = 0;
  }
}
