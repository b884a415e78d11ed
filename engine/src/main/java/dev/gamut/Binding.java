package dev.gamut;

import dev.gamut.internal.geometry.shape.Region;
import dev.gamut.internal.planner.Planner;
import dev.gamut.internal.planner.Question;
import dev.gamut.internal.planner.WideSum;
import dev.gamut.internal.query.ColorChoice;
import dev.gamut.internal.query.Result;
import dev.gamut.internal.storage.AccessGuard;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cursor's hold on one file: its passes, and the scratch sized for it. Not thread-safe. */
final class Binding {
  final ColorIndex index;
  final AccessGuard.Pass namesPass;
  private final AccessGuard.Pass pass;
  private final Region region;

  /** Chosen colors that an earlier file had and this one lacks. A later one may have them again. */
  private final List<String> absentColors = new ArrayList<>();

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
  boolean run(Question question, int wantedRows, @Nullable Structure forced) {
    String label = forced == null ? null : index.standIn(forced).toString();
    if (label != null) {
      String obstacle = planner.obstacle(label, question);
      if (obstacle != null) {
        throw new UnsupportedQueryException(forced + " cannot answer this query: " + obstacle);
      }
    }
    if (!pass.tryEnter()) {
      return false;
    }
    try {
      if (dirty) {
        ColorChoice kept = choice();
        planner = index.reader().newPlanner(region);
        if (kept.limits()) {
          choice().add(-1);
          kept.ids().forEach(choice()::add);
        }
      }
      dirty = true;
      planner.run(question, wantedRows, label);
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

  /** Makes the result the next batch of points. */
  void advancePoints() {
    pass.enter();
    try {
      dirty = true;
      planner.points().advance();
      dirty = false;
    } catch (RuntimeException e) {
      throw index.explained(e);
    } finally {
      pass.exit();
    }
  }

  long key(int axis, int row) {
    return planner.points().key(axis, row);
  }

  Planner planner() {
    return planner;
  }

  WideSum sum() {
    return planner.sum();
  }

  ColorChoice choice() {
    return planner.choice();
  }

  void clearChoice() {
    choice().clear();
    if (!absentColors.isEmpty()) {
      absentColors.clear();
    }
  }

  /** Takes over the chosen colors of an older file, by name. It allocates if there are any. */
  void adoptChoice(Binding old) {
    if (old.choice().limits()) {
      for (String name :
          Stream.concat(
                  old.absentColors.stream(), old.choice().ids().mapToObj(old.index::colorName))
              .toList()) {
        int id = index.colorId(name);
        choice().add(id);
        if (id < 0) {
          absentColors.add(name);
        }
      }
      choice().add(-1);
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
