package dev.gamut.internal.index.admin;

import dev.gamut.Orientation;
import dev.gamut.internal.geometry.Keys;
import dev.gamut.internal.index.IndexReader;
import dev.gamut.internal.structure.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Points drawn evenly from a file, in a random order that is the same each time. A coordinate comes
 * as a key, which sorts as the coordinate does and, unless the axis holds doubles, equals it.
 */
public final class PointSample {
  private final List<long[]> points = new ArrayList<>();
  private final boolean[] holdsDoubles;
  private final int orientation;

  PointSample(IndexReader reader, int maxPoints) {
    holdsDoubles = reader.schema().settings().holdsDoubles();
    orientation = reader.schema().settings().orientation();
    long total = reader.schema().pointCount();
    int size = (int) Math.min(total, maxPoints);
    Random random = new Random(0);
    List<Segment> segments = reader.segments();
    int segment = 0;
    long segmentStart = 0;
    // One point from each of as many equal runs of the file.
    for (int run = 0; run < size; run++) {
      long position = random.nextLong(total * run / size, total * (run + 1) / size);
      while (position - segmentStart >= segments.get(segment).palette().pointCount()) {
        segmentStart += segments.get(segment++).palette().pointCount();
      }
      points.add(segments.get(segment).points().readKeys((int) (position - segmentStart)));
    }
    Collections.shuffle(points, random);
  }

  public int size() {
    return points.size();
  }

  public long key(int point, int axis) {
    return points.get(point)[axis];
  }

  /** The coordinate that a key stands for; an integer is rounded to the nearest double. */
  public double value(int axis, long key) {
    return Keys.toDouble(key, holdsDoubles[axis]);
  }

  /** The side from which the file's dominance structures bound one of the first three axes. */
  public Orientation orientation(int axis) {
    return (orientation >> axis & 1) == 0 ? Orientation.LE : Orientation.GE;
  }
}
