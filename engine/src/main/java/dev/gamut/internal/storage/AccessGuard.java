package dev.gamut.internal.storage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps a mapping alive while anyone reads it. Each reader announces itself on a {@link Pass} of
 * its own, so readers share no cache line that is written; closing waits for the passes to clear.
 * Thread-safe.
 */
public final class AccessGuard {
  private static final AtomicIntegerFieldUpdater<Pass> READERS =
      AtomicIntegerFieldUpdater.newUpdater(Pass.class, "readers");

  // Weak, so that a forgotten cursor leaves nothing behind.
  private final Set<Pass> passes = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile boolean closed;

  /** The right to read, between entering and {@link #exit}. */
  public final class Pass {
    volatile int readers;

    /**
     * Readers who left with too little stack to call {@link #exit}. They add to it themselves, as
     * that takes no call.
     */
    public volatile int missedExits;

    private Pass() {}

    /** False if the guard is closed. */
    public boolean tryEnter() {
      // Announce, then look; close() does the reverse, so at least one sees the other.
      READERS.getAndIncrement(this);
      if (closed) {
        exit();
        return false;
      }
      return true;
    }

    public void enter() {
      if (!tryEnter()) {
        throw closedError();
      }
    }

    public void exit() {
      READERS.getAndDecrement(this);
    }
  }

  /** A pass made after closing can never enter. */
  public synchronized Pass newPass() {
    Pass pass = new Pass();
    passes.add(pass);
    return pass;
  }

  /** Refuses new readers and waits for the present ones to leave. */
  void close() {
    closed = true;
    for (Pass pass : passes()) {
      while (pass.missedExits != pass.readers) {
        LockSupport.parkNanos(50_000);
      }
    }
  }

  private synchronized List<Pass> passes() {
    return new ArrayList<>(passes);
  }

  public static IllegalStateException closedError() {
    return new IllegalStateException("the index is closed");
  }
}
