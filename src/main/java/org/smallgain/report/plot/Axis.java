package org.smallgain.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** A labelled scale from one value to a larger one. */
record Axis(String label, double from, double to, boolean logarithmic) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  static Axis linear(String label, double from, double to) {
    return new Axis(label, from, to > from ? to : from + Math.max(1, Math.abs(from)), false);
  }

  /** From zero to a little past the largest value. */
  static Axis upTo(String label, double largest) {
    return linear(label, 0, largest > 1e-200 ? 1.06 * Math.min(largest, 1e300) : 1);
  }

  /** How far along a value lies, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? (Math.log(value) - Math.log(from)) / (Math.log(to) - Math.log(from))
        : (value - from) / (to - from);
  }

  /** Round values with their texts: about this many, or fewer. */
  Map<Double, String> ticks(int wanted) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    if (logarithmic) {
      int stride = (int) Math.ceil((Math.log10(to) - Math.log10(from)) / wanted);
      for (int e = (int) Math.ceil(Math.log10(from)); e <= Math.log10(to); e++) {
        if (e % stride == 0) {
          ticks.put(Math.pow(10, e), e == 0 ? "1" : "10" + superscript(e));
        }
      }
      return ticks;
    }
    double rough = (to - from) / wanted;
    int exponent = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -exponent);
    BigDecimal first =
        BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (int k = 0; k <= wanted; k++) {
      BigDecimal tick = first.add(step.multiply(BigDecimal.valueOf(k)));
      if (tick.doubleValue() <= to) {
        ticks.put(tick.doubleValue(), text(tick, exponent < -4 || exponent > 4));
      }
    }
    return ticks;
  }

  private static String text(BigDecimal tick, boolean scientific) {
    BigDecimal value = tick.stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    String text =
        scientific && exponent != 0
            ? value.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + "×10"
                + superscript(exponent)
            : value.toPlainString();
    return text.replace('-', '−');
  }

  private static String superscript(int exponent) {
    StringBuilder text = new StringBuilder();
    Integer.toString(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return text.toString();
  }
}
