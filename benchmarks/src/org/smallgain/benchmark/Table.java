package org.smallgain.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row((Object[]) headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  void row(Object... cells) {
    text.append(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  /** Two significant digits, which is all that a timing repeats to. */
  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
    return value >= 10 ? count(rounded.longValue()) : rounded.toPlainString();
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String target(String goal, boolean met) {
    return goal + (met ? ": met" : ": **missed**");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
