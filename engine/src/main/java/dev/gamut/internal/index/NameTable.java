package dev.gamut.internal.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers up to 2^26 names in the order of their arrival. Every row of a build asks it, so it is an
 * open table of ints, which takes a fraction of a map's cache misses. Not thread-safe.
 */
final class NameTable {
  /** A slot in use holds 1 + a number, above these bits of the name's hash. */
  private static final int TAG_BITS = 5;

  private static final int TAG = (1 << TAG_BITS) - 1;
  private static final int MAX_PROBES = 8;

  private final List<String> names = new ArrayList<>();
  private int[] slots = new int[16];

  /** The names that found no slot. Without it, many with one hash would take quadratic time. */
  private final Map<String, Integer> crowdedOut = new HashMap<>();

  List<String> names() {
    return names;
  }

  /** A name's number, or -1. */
  int find(String name) {
    int hash = hash(name);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int entry = slots[slot(hash, probe)];
      if (entry == 0) {
        return -1;
      }
      int number = (entry >>> TAG_BITS) - 1;
      if (((entry ^ hash) & TAG) == 0 && name.equals(names.get(number))) {
        return number;
      }
    }
    return crowdedOut.getOrDefault(name, -1);
  }

  /** Takes a new name, and returns its number. */
  int add(String name) {
    if (2 * names.size() == slots.length) {
      slots = new int[2 * slots.length];
      crowdedOut.clear();
      for (int number = 0; number < names.size(); number++) {
        place(names.get(number), number);
      }
    }
    place(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  private void place(String name, int number) {
    int hash = hash(name);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      if (slots[slot(hash, probe)] == 0) {
        slots[slot(hash, probe)] = ((number + 1) << TAG_BITS) | (hash & TAG);
        return;
      }
    }
    crowdedOut.put(name, number);
  }

  /** Fibonacci hashing, whose top bits depend on all of the name's hash. */
  private static int hash(String name) {
    return name.hashCode() * 0x9E37_79B9;
  }

  private int slot(int hash, int probe) {
    int mask = slots.length - 1;
    return ((hash >>> Integer.numberOfLeadingZeros(mask)) + probe) & mask;
  }
}
