package dev.gamut.tools.bucket;

import dev.gamut.tools.range.AxisSpan;
import dev.gamut.tools.range.Condition;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A stretch of an axis that buckets must cover, both ends included. */
record Reach(BigDecimal first, BigDecimal last) {
  /**
   * What the bounds of a range leave of an axis, in order. Only a longitude can have several.
   *
   * @param extent the least and greatest stored value, which close open ends; empty if there is
   *     none
   */
  static List<Reach> of(List<Condition> range, DecimalAxis axis, List<Number> extent) {
    List<AxisSpan> spans = List.of(new AxisSpan(null, null));
    for (Condition condition : range) {
      List<AxisSpan> kept = condition.spansOn(axis.number);
      spans = kept == null ? spans : intersect(spans, kept, axis);
    }
    List<Reach> reaches = new ArrayList<>();
    for (AxisSpan span : spans) {
      Number first = span.first() == null && !extent.isEmpty() ? extent.get(0) : span.first();
      Number last = span.last() == null && !extent.isEmpty() ? extent.get(1) : span.last();
      if (first != null && last != null && !isEmpty(new AxisSpan(first, last), axis)) {
        reaches.add(new Reach(axis.decimal(first), axis.decimal(last)));
      }
    }
    reaches.sort(Comparator.comparing(Reach::first));
    return reaches;
  }

  private static List<AxisSpan> intersect(
      List<AxisSpan> some, List<AxisSpan> others, DecimalAxis axis) {
    Comparator<Number> order = Comparator.comparing(axis::decimal);
    List<AxisSpan> common = new ArrayList<>();
    for (AxisSpan one : some) {
      for (AxisSpan other : others) {
        AxisSpan both =
            new AxisSpan(
                tighter(one.first(), other.first(), BinaryOperator.maxBy(order)),
                tighter(one.last(), other.last(), BinaryOperator.minBy(order)));
        if (!isEmpty(both, axis) && !common.contains(both)) {
          common.add(both);
        }
      }
    }
    return common;
  }

  private static @Nullable Number tighter(
      @Nullable Number end, @Nullable Number other, BinaryOperator<Number> choice) {
    return end == null ? other : other == null ? end : choice.apply(end, other);
  }

  private static boolean isEmpty(AxisSpan span, DecimalAxis axis) {
    Number first = span.first();
    Number last = span.last();
    return first != null && last != null && axis.decimal(first).compareTo(axis.decimal(last)) > 0;
  }
}
