package dev.gamut.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;
import scala.Tuple2;

/** What the weights say about their scale, by the rules of {@code gamut build}. */
final class WeightSurvey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_SCALE = 18;

  /** Half of what a long holds. */
  private static final double ROOMY_SUM = 0x1p62;

  /** What a long holds, less the error of a sum of doubles. */
  private static final double FULL_SUM = 0x1p63 * (1 - 1e-6);

  /** The most decimal places, with trailing zeros and without. */
  private int written;

  private int needed;
  private double gains;
  private double losses;
  private double largestMagnitude;

  void add(Numeric weight, int copies) {
    if (!(weight instanceof Numeric.Whole)) {
      BigDecimal decimal = weight.decimal();
      written = Math.max(written, decimal.scale());
      if (decimal.scale() > needed) {
        needed = Math.max(needed, decimal.stripTrailingZeros().scale());
      }
    }
    double total = weight.nearest() * copies;
    gains += Math.max(total, 0);
    losses += Math.max(-total, 0);
    largestMagnitude = Math.max(largestMagnitude, Math.abs(weight.nearest()));
  }

  void addAll(WeightSurvey other) {
    written = Math.max(written, other.written);
    needed = Math.max(needed, other.needed);
    gains += other.gains;
    losses += other.losses;
    largestMagnitude = Math.max(largestMagnitude, other.largestMagnitude);
  }

  /**
   * As many places as the weights have, unless their sums would overflow.
   *
   * @param largestColorSum finds the most that one color's weights of one sign add up to
   */
  int scale(DoubleSupplier largestColorSum) {
    if (written <= 1 && needed == 0) {
      return 0;
    }
    if (fits(gains + losses, written, ROOMY_SUM)) {
      return written;
    }
    double larger = Math.max(gains, losses);
    if (fits(larger, needed, FULL_SUM)
        || (needed <= MAX_SCALE && fits(largestColorSum.getAsDouble(), needed, FULL_SUM))) {
      return needed;
    }
    int scale = Math.min(needed, MAX_SCALE);
    while (scale > 0 && !fits(larger, scale, FULL_SUM)) {
      scale--;
    }
    return scale;
  }

  /** Whether each weight, on its own, has room for this many places. */
  boolean eachFitsAt(int scale) {
    return scale == 0 || fits(largestMagnitude, scale, 0x1p63);
  }

  boolean roundsAt(int scale) {
    return scale < needed;
  }

  private static boolean fits(double sum, int scale, double limit) {
    return scale <= MAX_SCALE && sum * Math.pow(10, scale) < limit;
  }

  /** A job of its own, which only weights with very many digits need. */
  static double largestColorSum(JavaRDD<InternalRow> rows, RowParser parser) {
    return rows.mapPartitionsToPair(some -> sumByColorAndSign(some, parser))
        .reduceByKey(Double::sum)
        .values()
        .fold(0.0, Math::max);
  }

  private static Iterator<Tuple2<String, Double>> sumByColorAndSign(
      Iterator<InternalRow> rows, RowParser parser) {
    Map<String, Double> sums = new HashMap<>();
    while (rows.hasNext()) {
      ParsedRow row = parser.parseOrSkip(rows.next());
      if (row != null) {
        double weight = row.valueOrZero(parser.axes().size()).nearest();
        row.colors()
            .forEach(
                color ->
                    sums.merge((weight < 0 ? "-" : "+") + color, Math.abs(weight), Double::sum));
      }
    }
    return sums.entrySet().stream()
        .map(sum -> new Tuple2<>(sum.getKey(), sum.getValue()))
        .iterator();
  }
}
