package dev.gamut;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * A circle or halfspace whose boundary runs through points of a cloud, or as close as its numbers
 * allow.
 *
 * @param call adds the shape to a cursor's range
 * @param side -1 inside, 0 on the boundary and 1 outside, by {@link BigDecimal} arithmetic
 */
record ExactShape(String text, Consumer<QueryCursor> call, ToIntFunction<BigDecimal[]> side) {
  private static final MathContext ROUGHLY = new MathContext(40);

  static ExactShape circle(SplittableRandom random, BigDecimal[][] points) {
    BigDecimal[] onRim = DataSet.pick(random, points);
    BigDecimal[] a = DataSet.pick(random, points);
    BigDecimal[] b = DataSet.pick(random, points);
    BigDecimal[] wanted =
        switch (random.nextInt(5)) {
          case 0 -> random.nextBoolean() ? onRim : a;
          case 1 -> new BigDecimal[] {onRim[0], b[1]};
          case 2 -> new BigDecimal[] {a[0], b[1]};
          default -> circumcentre(onRim, a, b);
        };
    Number[] centre = fit(random, wanted[0], wanted[1]);
    BigDecimal[] exactCentre = {exact(centre[0]), exact(centre[1])};
    BigDecimal distance = squaredDistance(exactCentre, onRim).round(ROUGHLY).sqrt(ROUGHLY);
    Number fitted =
        nudge(random, centre[0] instanceof Long ? fit(random, distance)[0] : finite(distance));
    Number radius = fitted.doubleValue() < 0 ? (Number) 0.0 : fitted;
    BigDecimal squaredRadius = exact(radius).pow(2);
    return new ExactShape(
        "circle " + Arrays.asList(centre[0], centre[1], radius),
        cursor -> {
          if (radius instanceof Long) {
            cursor.circle(centre[0].longValue(), centre[1].longValue(), radius.longValue());
          } else if (centre[0] instanceof Long) {
            cursor.circle(centre[0].longValue(), centre[1].longValue(), radius.doubleValue());
          } else {
            cursor.circle(centre[0].doubleValue(), centre[1].doubleValue(), radius.doubleValue());
          }
        },
        point -> squaredDistance(exactCentre, point).compareTo(squaredRadius));
  }

  /** A halfplane or halfspace. The digits of {@code signs} in base 3 give some normals' signs. */
  static ExactShape linear(
      SplittableRandom random, BigDecimal[][] points, int dimensions, int signs) {
    BigDecimal[] anchor = DataSet.pick(random, points);
    BigDecimal[] terms =
        random.nextBoolean()
            ? normalThrough(
                anchor, DataSet.pick(random, points), DataSet.pick(random, points), dimensions)
            : normalWithSigns(random, signs, dimensions);
    BigDecimal[] normal = terms.clone();
    if (random.nextInt(3) == 0) {
      // A plane that only touches the cloud has the small answers that show one missing point.
      anchor = Arrays.stream(points).min(Comparator.comparing(p -> dot(normal, p))).orElseThrow();
    }
    terms = Arrays.copyOf(terms, dimensions + 1);
    terms[dimensions] = dot(normal, anchor);
    Number[] v = fit(random, terms);
    v[dimensions] = nudge(random, v[dimensions]);
    Arrays.setAll(normal, axis -> exact(v[axis]));
    BigDecimal limit = exact(v[dimensions]);
    return new ExactShape(
        "halfspace " + Arrays.toString(v),
        cursor -> callLinear(cursor, v),
        point -> dot(normal, point).compareTo(limit));
  }

  private static void callLinear(QueryCursor cursor, Number[] v) {
    if (v[0] instanceof Long && v.length == 3) {
      cursor.halfplane(v[0].longValue(), v[1].longValue(), v[2].longValue());
    } else if (v[0] instanceof Long) {
      cursor.halfspace(v[0].longValue(), v[1].longValue(), v[2].longValue(), v[3].longValue());
    } else if (v.length == 3) {
      cursor.halfplane(v[0].doubleValue(), v[1].doubleValue(), v[2].doubleValue());
    } else {
      cursor.halfspace(
          v[0].doubleValue(), v[1].doubleValue(), v[2].doubleValue(), v[3].doubleValue());
    }
  }

  private static BigDecimal[] normalWithSigns(SplittableRandom random, int signs, int dimensions) {
    BigDecimal[] normal = new BigDecimal[dimensions];
    int kind = random.nextInt(6);
    for (int axis = 0, rest = signs; axis < dimensions; axis++, rest /= 3) {
      BigDecimal size =
          switch (kind) {
            case 0 -> new BigDecimal(Math.pow(10, random.nextInt(-300, 301)));
            case 1 -> new BigDecimal(random.nextDouble());
            case 2 -> BigDecimal.valueOf(Long.MAX_VALUE >> random.nextInt(63));
            default -> BigDecimal.valueOf(random.nextInt(1, 4));
          };
      normal[axis] = size.multiply(BigDecimal.valueOf(rest % 3 - 1));
    }
    return normal;
  }

  /** The normal of the line through p and q or the plane through all three, in lowest terms. */
  private static BigDecimal[] normalThrough(
      BigDecimal[] p, BigDecimal[] q, BigDecimal[] r, int dimensions) {
    BigDecimal[] u = minus(q, p);
    BigDecimal[] v = minus(r, p);
    BigDecimal[] normal =
        dimensions == 2
            ? new BigDecimal[] {u[1], u[0].negate()}
            : new BigDecimal[] {cross(u, v, 1, 2), cross(u, v, 2, 0), cross(u, v, 0, 1)};
    int places = Arrays.stream(normal).mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger[] whole = new BigInteger[dimensions];
    Arrays.setAll(whole, axis -> normal[axis].setScale(places).unscaledValue());
    BigInteger divisor =
        Arrays.stream(whole).reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
    Arrays.setAll(whole, axis -> whole[axis].divide(divisor));
    int bits = Arrays.stream(whole).mapToInt(BigInteger::bitLength).max().orElseThrow();
    int excess = Math.max(0, bits - 63);
    Arrays.setAll(normal, axis -> new BigDecimal(whole[axis].shiftRight(excess)));
    return normal;
  }

  /** The centre of the circle through three points; for collinear ones, the second. */
  private static BigDecimal[] circumcentre(BigDecimal[] p, BigDecimal[] q, BigDecimal[] r) {
    BigDecimal[] u = minus(q, p);
    BigDecimal[] v = minus(r, p);
    BigDecimal area = cross(u, v, 0, 1);
    if (area.signum() == 0) {
      return q;
    }
    BigDecimal uu = squaredDistance(q, p);
    BigDecimal vv = squaredDistance(r, p);
    BigDecimal x = uu.multiply(v[1]).subtract(vv.multiply(u[1])).divide(area.add(area), ROUGHLY);
    BigDecimal y = vv.multiply(u[0]).subtract(uu.multiply(v[0])).divide(area.add(area), ROUGHLY);
    return new BigDecimal[] {p[0].add(x), p[1].add(y)};
  }

  /** Mostly as longs, if all the values are; otherwise as the nearest finite doubles. */
  private static Number[] fit(SplittableRandom random, BigDecimal... values) {
    boolean longs =
        random.nextInt(4) > 0
            && Arrays.stream(values)
                .allMatch(v -> BigDecimal.valueOf(v.longValue()).compareTo(v) == 0);
    return Arrays.stream(values)
        .map(v -> longs ? (Number) v.longValue() : finite(v))
        .toArray(Number[]::new);
  }

  private static Number finite(BigDecimal value) {
    return clamp(value.round(ROUGHLY).doubleValue());
  }

  private static double clamp(double value) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
  }

  /** The number or, at times, one of its two neighbours. */
  private static Number nudge(SplittableRandom random, Number number) {
    int direction = random.nextInt(-2, 3) / 2;
    if (number instanceof Long) {
      return number.longValue() + direction;
    }
    return clamp(number.doubleValue() + direction * Math.ulp(number.doubleValue()));
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Long
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  private static BigDecimal[] minus(BigDecimal[] p, BigDecimal[] q) {
    BigDecimal[] difference = new BigDecimal[p.length];
    Arrays.setAll(difference, axis -> p[axis].subtract(q[axis]));
    return difference;
  }

  private static BigDecimal cross(BigDecimal[] u, BigDecimal[] v, int i, int j) {
    return u[i].multiply(v[j]).subtract(u[j].multiply(v[i]));
  }

  private static BigDecimal dot(BigDecimal[] normal, BigDecimal[] point) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int axis = 0; axis < normal.length; axis++) {
      sum = sum.add(normal[axis].multiply(point[axis]));
    }
    return sum;
  }

  private static BigDecimal squaredDistance(BigDecimal[] p, BigDecimal[] q) {
    return p[0].subtract(q[0]).pow(2).add(p[1].subtract(q[1]).pow(2));
  }
}
