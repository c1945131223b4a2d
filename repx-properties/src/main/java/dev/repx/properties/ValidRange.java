package dev.repx.properties;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that make sense for a property.
 *
 * @param min the lower bound, or negative infinity
 * @param minIncluded whether the lower bound itself is valid
 * @param max the largest valid number, or infinity
 */
public record ValidRange(double min, boolean minIncluded, double max) {
  /** Every number. */
  public static final ValidRange ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the range that includes both bounds. */
  public static ValidRange between(double min, double max) {
    return new ValidRange(min, true, max);
  }

  static ValidRange of(@Nullable Valid valid) {
    if (valid == null) {
      return ANY;
    }
    return valid.above() > Double.NEGATIVE_INFINITY
        ? new ValidRange(valid.above(), false, valid.max())
        : between(valid.min(), valid.max());
  }

  /** Returns whether any number lies outside this range. */
  public boolean isBounded() {
    return min > Double.NEGATIVE_INFINITY || max < Double.POSITIVE_INFINITY;
  }

  /** Returns whether the number is valid. NaN never is. */
  public boolean contains(double number) {
    return (minIncluded ? number >= min : number > min) && number <= max;
  }

  /** Returns the range in words, such as {@code above 0} or {@code from 0 to 1}. */
  @Override
  public String toString() {
    if (Double.isInfinite(min)) {
      return Double.isInfinite(max) ? "any number" : "at most " + text(max);
    }
    if (Double.isInfinite(max)) {
      return (minIncluded ? "at least " : "above ") + text(min);
    }
    return minIncluded
        ? "from " + text(min) + " to " + text(max)
        : "above " + text(min) + " and at most " + text(max);
  }

  private static String text(double bound) {
    return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
  }
}
