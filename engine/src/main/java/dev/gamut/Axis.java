package dev.gamut;

import dev.gamut.internal.index.Text;
import dev.gamut.internal.structure.AxisSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One coordinate of the points: its name and the kind of value that it holds. Immutable. */
public final class Axis {
  /** The kinds of value. */
  public enum Type {
    /** 64-bit integers. */
    LONG,
    /** Finite doubles; {@code -0.0} equals {@code 0.0}. */
    DOUBLE,
    /** 64-bit integers that count a unit of time from 1970-01-01T00:00Z. */
    TIMESTAMP
  }

  private final AxisSpec spec;

  Axis(AxisSpec spec) {
    this.spec = spec;
  }

  /** An axis of 64-bit integers. */
  public static Axis ofLong(String name) {
    return of(name, false, 0);
  }

  /** An axis of finite doubles. */
  public static Axis ofDouble(String name) {
    return of(name, true, 0);
  }

  /** An axis of times, given and compared as whole units since the epoch. */
  public static Axis ofTimestamp(String name, TimeUnit unit) {
    return of(name, false, unit.toNanos(1));
  }

  private static Axis of(String name, boolean holdsDoubles, long nanosPerTick) {
    if (Text.checkedLength(name, () -> "an axis's name") == 0) {
      throw new IllegalArgumentException("an axis needs a name");
    }
    return new Axis(new AxisSpec(name, holdsDoubles, nanosPerTick));
  }

  /** The axis's name. */
  public String name() {
    return spec.name();
  }

  /** The kind of value that it holds. */
  public Type type() {
    return spec.holdsDoubles()
        ? Type.DOUBLE
        : spec.nanosPerTick() == 0 ? Type.LONG : Type.TIMESTAMP;
  }

  /** The unit of a timestamp axis; empty for the others. */
  public Optional<TimeUnit> timeUnit() {
    return Arrays.stream(TimeUnit.values())
        .filter(unit -> unit.toNanos(1) == spec.nanosPerTick())
        .findAny();
  }

  AxisSpec spec() {
    return spec;
  }

  /** The error for an axis number that is not one of {@code axes}. */
  static IllegalArgumentException noSuchAxis(int axis, List<Axis> axes) {
    return new IllegalArgumentException(
        "there is no axis " + axis + "; the axes, from 0, are " + axes);
  }

  /** Axes are equal if their names, types and units are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && spec.equals(axis.spec);
  }

  /** A hash of the name, type and unit. */
  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  /** The name and the type, for people, such as {@code time:timestamp(seconds)}. */
  @Override
  public String toString() {
    return name()
        + ":"
        + (type() + timeUnit().map(unit -> "(" + unit + ")").orElse("")).toLowerCase(Locale.ROOT);
  }
}
