package org.smallgain.exact;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Fast conversions for decimals of up to 18 digits, of which a large matrix has millions. */
final class ShortDecimals {
  private static final int DIGITS = 18;
  private static final int MAX_SCALE = 200;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private ShortDecimals() {}

  /** The value of text such as {@code -0.125}; null if it is longer, or has any other form. */
  static @Nullable BigDecimal parse(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0;
    for (int k = start; k < text.length(); k++) {
      char c = text.charAt(k);
      if (c >= '0' && c <= '9' && digits < 100_000_000_000_000_000L) {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0 && k > start) {
        point = k;
      } else {
        return null;
      }
    }
    int scale = point < 0 ? 0 : text.length() - 1 - point;
    return text.length() == start ? null : BigDecimal.valueOf(start == 0 ? digits : -digits, scale);
  }

  /**
   * One of the two doubles next to the value, and the value itself if it is a double.
   *
   * <p>The value is carried as {@code high + low} through at most ten divisions. The remainder of
   * each is a double, which the fused product finds exactly, so only {@code low} is ever rounded.
   * It stays below 2⁻⁴⁹ of the value, so the sum is within 2⁻⁹⁵ of it before the last rounding.
   */
  static double toDouble(BigDecimal value) {
    if (value.precision() > DIGITS || value.scale() < 0 || value.scale() > MAX_SCALE) {
      // BigDecimal keeps the text that it converts through; a throwaway copy spares the memory.
      return -value.negate().doubleValue();
    }
    long digits = value.scaleByPowerOfTen(value.scale()).longValue();
    double high = (double) digits;
    double low = (double) (digits - (long) high);
    for (int left = value.scale(); left > 0; left -= POWERS.length - 1) {
      double power = POWERS[Math.min(left, POWERS.length - 1)];
      double quotient = high / power;
      low = (Math.fma(-quotient, power, high) + low) / power;
      high = quotient;
    }
    return high + low;
  }
}
