package dev.gamut.internal.index.merge;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dictionary of a merge: the names that some kept row has. Not thread-safe. */
final class MergedNames {
  private List<byte[]> names = List.of();

  // There may be many inputs with many colors each, so only the last one's ids are kept.
  private @Nullable MergeInput mapped;
  private int[] newIds = {};

  /** Adds the colors of an input's kept rows. */
  void add(MergeInput input, List<KeptSegment> segments) {
    BitSet used = new BitSet();
    segments.forEach(segment -> segment.markColors(used));
    List<byte[]> union = new ArrayList<>(names.size());
    int next = 0;
    for (int id = used.nextSetBit(0); id >= 0; id = used.nextSetBit(id + 1)) {
      byte[] name = input.reader().names().bytes(id);
      int place = placeOf(name, next);
      union.addAll(names.subList(next, place));
      union.add(name);
      next = place < names.size() && Arrays.equals(names.get(place), name) ? place + 1 : place;
    }
    union.addAll(names.subList(next, names.size()));
    names = union;
  }

  /** The first place from {@code from} on whose name is not less. */
  private int placeOf(byte[] name, int from) {
    int place = from;
    while (place < names.size() && Arrays.compareUnsigned(names.get(place), name) < 0) {
      place++;
    }
    return place;
  }

  List<byte[]> sorted() {
    return names;
  }

  String name(int id) {
    return new String(names.get(id), StandardCharsets.UTF_8);
  }

  /** The new id for each of an input's ids that a kept row has. They keep their order. */
  @SuppressWarnings("ReferenceEquality")
  int[] idsFor(MergeInput input) {
    if (input != mapped) {
      newIds = new int[input.schema().colorCount()];
      for (int id = 0, place = 0; id < newIds.length; id++) {
        place = placeOf(input.reader().names().bytes(id), place);
        newIds[id] = place;
      }
      mapped = input;
    }
    return newIds;
  }
}
