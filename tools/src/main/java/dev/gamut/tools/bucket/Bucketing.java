package dev.gamut.tools.bucket;

import dev.gamut.Axis;
import dev.gamut.tools.message.Messages;
import dev.gamut.tools.message.UsageException;
import dev.gamut.tools.range.AxisNames;
import dev.gamut.tools.range.Condition;
import dev.gamut.tools.value.TypedText;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.function.IntFunction;

/** A {@code --by AXIS=STEP}. Its faults are {@link UsageException}s that cite it. */
public final class Bucketing {
  private static final int MAX_BUCKETS = 1_000_000;
  private static final int MAX_SHOWN_CHARS = 100;

  /** So many widths are too many buckets whatever the clocks do, which spares counting them. */
  private static final BigDecimal FAR_TOO_MANY =
      BigDecimal.valueOf(MAX_BUCKETS + MAX_BUCKETS / 100);

  private final String typed;
  private final Axis axis;
  private final DecimalAxis values;
  private final String step;
  private final List<Number> extent;

  /** {@code extents} gives the least and greatest value on an axis, or none without points. */
  public Bucketing(String text, List<Axis> axes, IntFunction<List<Number>> extents, ZoneId zone) {
    typed = "--by " + Messages.shorten(text, MAX_SHOWN_CHARS);
    try {
      int equals = text.lastIndexOf('=');
      if (equals < 0) {
        throw new UsageException("expected AXIS=STEP, such as price=10 or date=1d");
      }
      int number = AxisNames.find(text.substring(0, equals), axes);
      axis = axes.get(number);
      values = new DecimalAxis(number, axis);
      step = TypedText.trim(text.substring(equals + 1));
      extent = extents.apply(number);
      // A bad step is the fault of the flag, not of the first range.
      AxisSteps unused = steps(zone);
    } catch (UsageException e) {
      throw cited(e);
    }
  }

  public Axis axis() {
    return axis;
  }

  /**
   * The buckets that the bounds of a range reach. An open end stops where the index's points do.
   */
  public BucketWalk of(List<Condition> range, ZoneId zone) {
    try {
      AxisSteps steps = steps(zone);
      List<Reach> reaches = Reach.of(range, values, extent);
      BucketWalk buckets = new BucketWalk(values, steps, reaches);
      if (reaches.stream().anyMatch(reach -> isFarTooLong(reach, steps))
          || buckets.outnumber(MAX_BUCKETS)) {
        throw new UsageException(
            "more than %s; take a larger step, or bound the axis with --where"
                .formatted(Messages.count(MAX_BUCKETS, "bucket")));
      }
      return buckets;
    } catch (UsageException e) {
      throw cited(e);
    }
  }

  private AxisSteps steps(ZoneId zone) {
    return axis.type() == Axis.Type.TIMESTAMP
        ? TimeSteps.parse(step, zone)
        : NumberSteps.parse(step);
  }

  private static boolean isFarTooLong(Reach reach, AxisSteps steps) {
    return reach.last().subtract(reach.first()).compareTo(steps.width().multiply(FAR_TOO_MANY)) > 0;
  }

  private UsageException cited(UsageException e) {
    return new UsageException(typed + ": " + e.getMessage());
  }
}
