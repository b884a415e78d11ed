package dev.gamut.tools.range;

import dev.gamut.Axis;
import dev.gamut.ColorIndex;
import dev.gamut.tools.message.UsageException;
import java.util.List;

/** Reads the values of the shape flags. Whether a shape suits the index is the cursor's to say. */
final class Shapes {
  private Shapes() {}

  static Condition circle(String text) {
    ShapeNumbers numbers = ShapeNumbers.parse(text, "X,Y,R", 3, 3);
    if (!numbers.areLongs(2)) {
      double[] v = numbers.asDoubles();
      return cursor -> cursor.circle(v[0], v[1], v[2]);
    }
    long x = numbers.asLong(0);
    long y = numbers.asLong(1);
    if (numbers.areLongs(3)) {
      long radius = numbers.asLong(2);
      return cursor -> cursor.circle(x, y, radius);
    }
    double radius = numbers.asDouble(2);
    return cursor -> cursor.circle(x, y, radius);
  }

  static Condition halfspace(String text, ColorIndex index) {
    ShapeNumbers typed = ShapeNumbers.parse(text, "A,B,D or A,B,C,D", 3, 4);
    int axisCount = typed.size() - 1;
    // Stored integers were never rounded, so 0.1x + 0.2y <= 0.3 must hold at (1, 1).
    boolean onIntegers =
        index.axes().stream().limit(axisCount).noneMatch(axis -> axis.type() == Axis.Type.DOUBLE);
    ShapeNumbers numbers = onIntegers ? typed.withoutFractions() : typed;
    if (numbers.areLongs(numbers.size())) {
      long[] v = numbers.asLongs();
      return axisCount == 2
          ? cursor -> cursor.halfplane(v[0], v[1], v[2])
          : cursor -> cursor.halfspace(v[0], v[1], v[2], v[3]);
    }
    double[] v = numbers.asDoubles();
    return axisCount == 2
        ? cursor -> cursor.halfplane(v[0], v[1], v[2])
        : cursor -> cursor.halfspace(v[0], v[1], v[2], v[3]);
  }

  static Condition near(String text, ColorIndex index) {
    double[] v = ShapeNumbers.parse(text, "LAT,LON,METRES", 3, 3).asDoubles();
    if (!index.isGeo()) {
      throw new UsageException("the index was built without --geo");
    }
    return cursor -> cursor.near(v[0], v[1], v[2]);
  }

  static Condition polygon(String text, ColorIndex index) {
    return text.startsWith("@")
        ? PolygonFile.read(text.substring(1), index.isGeo())
        : PolygonCondition.of(RangeFlag.POLYGON.toString(), text, List.of());
  }
}
