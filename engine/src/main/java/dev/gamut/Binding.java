package dev.gamut;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.storage.AccessGuard;
import dev.gamut.internal.structure.Goal;
import org.jspecify.annotations.Nullable;

/** A cursor's hold on one file: its passes, and the scratch sized for it. Not thread-safe. */
final class Binding {
  final ColorIndex index;
  final AccessGuard.Pass namesPass;
  private final AccessGuard.Pass pass;
  private final Region region;
  private Planner planner;

  /**
   * Set while a query runs, and so still set after one that threw, whose scratch is half filled.
   */
  private boolean dirty;

  private Binding(ColorIndex index, AccessGuard.Pass pass, Region region) {
    this.index = index;
    this.namesPass = index.newNamesPass();
    this.pass = pass;
    this.region = region;
    this.planner = index.reader().newPlanner(region);
  }

  /** Null if the index is closed. */
  static @Nullable Binding to(ColorIndex index, Region region) {
    AccessGuard.Pass pass = index.reader().file().guard().newPass();
    if (!pass.tryEnter()) {
      return null;
    }
    try {
      return new Binding(index, pass, region);
    } catch (RuntimeException e) {
      throw index.explained(e);
    } finally {
      pass.exit();
    }
  }

  /** Runs a query, or returns false if the index is closed. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread at a time has the cursor.
  boolean run(Goal goal, int wantedRows, @Nullable Structure forced) {
    String label = forced == null ? null : index.standIn(forced).toString();
    if (label != null) {
      String obstacle = planner.obstacle(label, goal);
      if (obstacle != null) {
        throw new UnsupportedQueryException(forced + " cannot answer this query: " + obstacle);
      }
    }
    if (!pass.tryEnter()) {
      return false;
    }
    try {
      if (dirty) {
        planner = index.reader().newPlanner(region);
      }
      dirty = true;
      planner.run(goal, wantedRows, label);
      dirty = false;
      return true;
    } catch (RuntimeException e) {
      throw index.explained(e);
    } finally {
      try {
        pass.exit();
      } catch (StackOverflowError e) {
        // The error is still on its way from the query, or else the answer is sound.
        pass.missedExits++;
      }
    }
  }

  Result result() {
    return planner.result();
  }

  String explain(@Nullable Structure forced) {
    boolean skipped = forced != null && index.reader().outdated().contains(forced.toString());
    return planner.explain()
        + (skipped ? "; the structure asked for is outdated until the file is rebuilt" : "");
  }
}
