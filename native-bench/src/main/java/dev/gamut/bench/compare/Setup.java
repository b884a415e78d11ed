package dev.gamut.bench.compare;

import dev.gamut.bench.workload.BenchWorkload;
import java.io.File;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The user's choices for all workloads of a run, in a form that can go to another JVM. */
public record Setup(
    @Nullable File dataFolder, int points, int axes, long seed, int rotation, double seconds)
    implements Serializable {
  public static final int LEAST_ROTATION = 4096;

  BenchWorkload.Request request() {
    return new BenchWorkload.Request(
        dataFolder == null ? null : dataFolder.toPath(), points, axes, seed);
  }
}
