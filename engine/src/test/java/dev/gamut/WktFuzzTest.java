package dev.gamut;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;

/** JTS writes the polygons, and says which points of a grid they cover. */
class WktFuzzTest {
  private static final int SIDE = 12;
  private static final String[] PIECES = {
    "(", ")", ",", " ", "-", "+", ".", "e", "0", "7", "1e999", "NaN", "EMPTY", "Z", "MULTI", "\0",
    "٣"
  };

  private final Random random = new Random(18);
  private final GeometryFactory factory = new GeometryFactory();

  @Test
  void readsWhatJtsWrites(@TempDir Path folder) throws IOException {
    try (ColorIndex index = grid(folder)) {
      QueryCursor cursor = index.newCursor();
      for (int i = 0; i < 300; i++) {
        Geometry shape = anyShape();
        String text = spell(shape);
        assertThat(total(cursor, Polygon.fromWkt(text))).as(text).isEqualTo(covered(shape));
      }
    }
  }

  @Test
  void damagedTextIsAPolygonOrARefusal(@TempDir Path folder) throws IOException {
    int refusedCount = 0;
    int comparedCount = 0;
    try (ColorIndex index = grid(folder)) {
      QueryCursor cursor = index.newCursor();
      for (int i = 0; i < 5000; i++) {
        String text = damage(spell(anyShape()));
        Polygon polygon;
        try {
          polygon = Polygon.fromWkt(text);
        } catch (IllegalArgumentException refusal) {
          assertThat(refusal).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
          assertThat(refusal).as(text).hasMessageContaining("polygon");
          refusedCount++;
          continue;
        }
        long total = total(cursor, polygon);
        Geometry shape = readIfOrdinary(text);
        if (shape != null) {
          assertThat(total).as(text).isEqualTo(covered(shape));
          comparedCount++;
        }
      }
    }
    assertThat(refusedCount).isGreaterThan(2000);
    assertThat(comparedCount).isGreaterThan(100);
  }

  /** Null where JTS is no oracle: it asks more of a polygon, and its products can overflow. */
  private static Geometry readIfOrdinary(String text) {
    try {
      Geometry shape = new WKTReader().read(text);
      return shape.getEnvelopeInternal().getDiameter() < 1e9 && shape.isValid() ? shape : null;
    } catch (ParseException | IllegalArgumentException refusal) {
      return null;
    }
  }

  private static ColorIndex grid(Path folder) throws IOException {
    try (IndexBuilder builder = ColorIndex.builder(Axis.ofLong("x"), Axis.ofLong("y"))) {
      for (long x = -SIDE / 2; x < SIDE / 2; x++) {
        for (long y = -SIDE / 2; y < SIDE / 2; y++) {
          builder.set(0, x).set(1, y).add("a");
        }
      }
      builder.writeTo(folder.resolve("grid.gamut"));
    }
    return ColorIndex.open(folder.resolve("grid.gamut"));
  }

  private static long total(QueryCursor cursor, Polygon polygon) {
    cursor.reset();
    return cursor.within(polygon).total();
  }

  private long covered(Geometry shape) {
    long count = 0;
    for (int x = -SIDE / 2; x < SIDE / 2; x++) {
      for (int y = -SIDE / 2; y < SIDE / 2; y++) {
        count += SimplePointInAreaLocator.isContained(new Coordinate(x, y), shape) ? 1 : 0;
      }
    }
    return count;
  }

  /** Boxes joined and cut, which gives members, holes and empty shapes. */
  private Geometry anyShape() {
    Geometry shape = anyBox().union(anyBox()).difference(anyBox());
    return shape instanceof Polygonal ? shape : factory.createPolygon();
  }

  private Geometry anyBox() {
    double x = random.nextInt(-2 * SIDE, SIDE) / 4.0;
    double y = random.nextInt(-2 * SIDE, SIDE) / 4.0;
    return factory.toGeometry(
        new Envelope(x, x + random.nextInt(1, SIDE), y, y + random.nextInt(1, SIDE)));
  }

  private String spell(Geometry shape) {
    String text = new WKTWriter().write(shape);
    return switch (random.nextInt(5)) {
      case 0 -> new WKTWriter().writeFormatted(shape).toLowerCase(Locale.ROOT);
      case 1 -> text.replace(", ", ",").replace(" (", "(");
      case 2 -> text.replace("POLYGON", "POLYGON Z").replaceAll("(\\d)([,)])", "$1 9$2");
      case 3 -> text.replaceAll("(\\d+)\\.(\\d\\d)", "$1$2e-2");
      default -> text;
    };
  }

  private String damage(String text) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(3));
    String piece = random.nextInt(4) == 0 ? "" : PIECES[random.nextInt(PIECES.length)];
    int repeats = random.nextInt(20) == 0 ? 5000 : 1;
    String rest = random.nextInt(10) == 0 ? "" : text.substring(to);
    return text.substring(0, from) + piece.repeat(repeats) + rest;
  }
}
