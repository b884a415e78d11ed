package dev.gamut.internal.structure.colortree;

import dev.gamut.internal.query.Budget;
import dev.gamut.internal.structure.Goal;
import dev.gamut.internal.structure.Searcher;
import dev.gamut.internal.structure.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The searcher of a structure that finds colors in bounded time, and does not count them. */
public abstract class Reporter implements Searcher {
  protected final Workspace work;
  private final List<LinkedStructure> structures;
  private final Allowance allowance;

  protected Reporter(List<LinkedStructure> structures, Workspace work, Allowance allowance) {
    this.structures = structures;
    this.work = work;
    this.allowance = allowance;
  }

  /** Why it cannot take the range, or null if it can. */
  protected abstract @Nullable String obstacleInRange();

  /** Adds the range's colors to the workspace's set. */
  protected abstract void report(LinkedStructure structure);

  @Override
  public final @Nullable String obstacle() {
    return work.goal() == Goal.COUNTS
        ? "it reports colors and does not count them"
        : obstacleInRange();
  }

  @Override
  public final Allowance allowance() {
    return allowance;
  }

  @Override
  public final boolean run(Budget budget) {
    work.beginColorSet();
    report(structures.get(work.segment()));
    work.colorSet.drain(work.palette(), work.result);
    return true;
  }
}
