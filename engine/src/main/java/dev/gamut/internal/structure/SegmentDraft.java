package dev.gamut.internal.structure;

import dev.gamut.internal.build.points.Points;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A segment that is being written. Not thread-safe. */
public final class SegmentDraft {
  private final Points points;
  private final int[] frequencies;
  private final int[] idOfRank;
  private final Settings settings;
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final List<Runnable> deferred = new ArrayList<>();
  private final List<Runnable> following = new ArrayList<>();

  public SegmentDraft(Points points, int[] frequencies, int[] idOfRank, Settings settings) {
    this.idOfRank = idOfRank;
    this.points = points;
    this.frequencies = frequencies;
    this.settings = settings;
  }

  /** Sorted on axis 0, with color ranks, and weights less the least. */
  public Points points() {
    return points;
  }

  /** The points of each color rank, which never rise. */
  public int[] frequencies() {
    return frequencies;
  }

  public int[] idOfRank() {
    return idOfRank;
  }

  public Settings settings() {
    return settings;
  }

  /** Work that an estimate and several structures need, done for the first that asks. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, unused -> maker.get()));
  }

  /** Puts off writing that no longer needs the points, to run while the base is being built. */
  public void defer(Runnable writing) {
    deferred.add(writing);
  }

  /** Puts off writing that needs the points in the order that the base leaves them in. */
  public void afterBase(Runnable writing) {
    following.add(writing);
  }

  /** Runs what waited for the base. */
  public void followBase() {
    following.forEach(Runnable::run);
  }

  /** Lets go of the shared work, and runs what was put off, in order. */
  public void finish() {
    shared.clear();
    while (!deferred.isEmpty()) {
      deferred.remove(0).run();
    }
  }
}
