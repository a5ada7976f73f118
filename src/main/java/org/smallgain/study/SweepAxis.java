package org.smallgain.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A parameter and its range. The values chosen in it are short decimals, so they are exact. */
public record SweepAxis(String name, BigDecimal from, BigDecimal to) {
  private static final Pattern FORM = Pattern.compile("\\s*([^=]*?)\\s*=([^:]+):([^:]+)");
  private static final int LONGEST = 40;
  private static final int LARGEST_EXPONENT = 100;
  private static final BigDecimal FOUR = BigDecimal.valueOf(4);

  /**
   * Reads {@code k=1:60}.
   *
   * @throws IllegalArgumentException with the cause
   */
  public static SweepAxis parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("write NAME=FROM:TO, as in k=1:60");
    }
    SweepAxis axis =
        new SweepAxis(parts.group(1), decimal(parts.group(2)), decimal(parts.group(3)));
    if (axis.from.compareTo(axis.to) >= 0) {
      throw new IllegalArgumentException("the first value must be below the second");
    }
    if (axis.length().compareTo(axis.from.abs().max(axis.to.abs()).movePointLeft(9)) < 0) {
      throw new IllegalArgumentException("the two values must differ within nine digits");
    }
    return axis;
  }

  private static BigDecimal decimal(String text) {
    try {
      BigDecimal value = new BigDecimal(text.strip());
      if (value.precision() <= LONGEST && Math.abs((long) value.scale()) <= LARGEST_EXPONENT) {
        return value.stripTrailingZeros();
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a decimal number", e);
    }
    throw new IllegalArgumentException(
        "'" + text + "' has too many digits, or too large an exponent");
  }

  private BigDecimal length() {
    return to.subtract(from);
  }

  /** The two ends, and between them the multiples of a round step: at least this many steps. */
  public List<BigDecimal> grid(int steps) {
    BigDecimal rough =
        length().divide(BigDecimal.valueOf(steps), new MathContext(1, RoundingMode.DOWN));
    int lead = rough.unscaledValue().intValueExact();
    BigDecimal step = BigDecimal.valueOf(lead >= 5 ? 5 : Math.min(lead, 2), rough.scale());
    List<BigDecimal> values = new ArrayList<>(List.of(from));
    BigDecimal value = from.divide(step, 0, RoundingMode.FLOOR).multiply(step).add(step);
    for (; value.compareTo(to) < 0; value = value.add(step)) {
      values.add(value.stripTrailingZeros());
    }
    values.add(to);
    return values;
  }

  /** A short value in the middle half of a gap, unless the gap is within 1e-4 of the range. */
  Optional<BigDecimal> within(BigDecimal below, BigDecimal above) {
    BigDecimal gap = above.subtract(below);
    BigDecimal quarter = gap.divide(FOUR);
    return gap.compareTo(length().movePointLeft(4)) <= 0
        ? Optional.empty()
        : Optional.of(shortest(below.add(quarter), above.subtract(quarter)));
  }

  /** The decimal with the fewest digits from one value to a larger one, ends included. */
  public static BigDecimal shortest(BigDecimal lower, BigDecimal upper) {
    BigDecimal middle = lower.add(upper).divide(BigDecimal.valueOf(2));
    BigDecimal largest = lower.abs().max(upper.abs());
    for (int scale = largest.scale() - largest.precision() - 1; ; scale++) {
      BigDecimal rounded = middle.setScale(scale, RoundingMode.HALF_EVEN);
      if (rounded.compareTo(lower) >= 0 && rounded.compareTo(upper) <= 0) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
