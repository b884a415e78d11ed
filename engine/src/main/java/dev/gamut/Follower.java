package dev.gamut;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.storage.AccessGuard;
import dev.gamut.internal.structure.Settings;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one cursor on the newest file. A reload leaves new scratch here before it swaps files, so
 * that the cursor's thread need not make it.
 */
final class Follower {
  private final Supplier<ColorIndex> newest;
  private final Region region;

  /** Soft, since the cursor may be garbage that has yet to be collected. */
  private final AtomicReference<@Nullable SoftReference<@Nullable Binding>> prepared =
      new AtomicReference<>();

  private volatile boolean closed;

  /** The file whose points the cursor is stepping through, which a reload leaves open. */
  private volatile @Nullable ColorIndex stepping;

  /** Every index that {@code newest} gives has the same axes. */
  Follower(Supplier<ColorIndex> newest) {
    Settings settings = newest.get().reader().schema().settings();
    this.newest = newest;
    this.region = new Region(settings.holdsDoubles(), settings.geo());
  }

  /** The cursor's range, which it keeps from file to file. */
  Region region() {
    return region;
  }

  ColorIndex newest() {
    return newest.get();
  }

  /** Makes scratch for a file that is about to be the newest. Any thread may call it. */
  void prepare(ColorIndex next) {
    prepared.set(closed ? null : new SoftReference<>(Binding.to(next, region)));
  }

  /** A hold on the newest file. */
  Binding bind() {
    while (true) {
      ColorIndex index = newest.get();
      SoftReference<@Nullable Binding> left = prepared.get();
      Binding ready = left == null ? null : left.get();
      if (ready != null && ready.index == index && prepared.compareAndSet(left, null)) {
        return ready;
      }
      Binding bound = Binding.to(index, region);
      if (bound != null) {
        return bound;
      }
      // An index is replaced before it is closed, so one that is still the newest has no successor.
      if (newest.get() == index) {
        throw AccessGuard.closedError();
      }
    }
  }

  /**
   * False if the file has been replaced, and so may be about to close. A reload swaps first and
   * then looks.
   */
  boolean stepThrough(ColorIndex index) {
    stepping = index;
    return newest.get() == index;
  }

  void stopStepping() {
    if (stepping != null) {
      stepping = null;
    }
  }

  boolean isSteppingThrough(ColorIndex index) {
    return stepping == index;
  }

  void close() {
    closed = true;
    stepping = null;
    prepared.set(null);
  }
}
