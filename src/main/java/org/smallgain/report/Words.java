package org.smallgain.report;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;

/** Numbers and names as they appear in sentences. */
public final class Words {
  private static final int DIGITS = 6;
  private static final int SHORT_ENOUGH = 14;
  private static final int MOST_NAMES = 24;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  private Words() {}

  /** Six significant digits. */
  public static String number(Rational value) {
    return decimal(value.round(DIGITS, RoundingMode.HALF_EVEN));
  }

  /** Six significant digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? number(Rational.near(value)) : Double.toString(value);
  }

  /** A value of a few digits, with an exponent even where a file could not have one so large. */
  public static String decimal(Rational rounded) {
    String text = rounded.toString();
    return text.length() <= Rational.MAX_EXPONENT
        ? text
        : rounded
            .toBigDecimal(MathContext.UNLIMITED)
            .stripTrailingZeros()
            .toString()
            .replace('E', 'e');
  }

  /** The middle of a narrow range, to six significant digits. */
  public static String number(Range range) {
    return number(range.lower().add(range.upper()).multiply(Rational.near(0.5)));
  }

  /** The same for a range of positive numbers, or both its ends if they differ in those digits. */
  static String enclosed(Range range) {
    Rational width = range.upper().subtract(range.lower());
    boolean narrow = width.multiply(Rational.of(10).pow(DIGITS)).compareTo(range.lower()) <= 0;
    return narrow ? number(range) : range(range);
  }

  /** The exact value if it is short, and "about" six digits otherwise. */
  public static String exact(Rational value) {
    String text = value.toString();
    return text.length() <= SHORT_ENOUGH ? text : "about " + number(value);
  }

  /** "5%" for 0.05. */
  public static String percent(Rational share) {
    return exact(share.multiply(Rational.of(100))) + "%";
  }

  /** "lo to hi", rounded outward so that the statement stays true. */
  public static String range(Range range) {
    return decimal(range.lower().round(DIGITS, RoundingMode.FLOOR))
        + " to "
        + decimal(range.upper().round(DIGITS, RoundingMode.CEILING));
  }

  /** "a, b and c". A long list is cut short. */
  public static String list(List<String> names) {
    List<String> shown = shortened(names);
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** "{a, b, c}". A long list is cut short. */
  public static String set(List<String> names) {
    return "{" + String.join(", ", shortened(names)) + "}";
  }

  /** "a dies out" or "a and b die out", from the two forms of the verb. */
  public static String subject(List<String> names, String singular, String plural) {
    return list(names) + " " + (names.size() == 1 ? singular : plural);
  }

  /** "1 loop" or "2 loops". */
  public static String count(long number, String singular, String plural) {
    return number + " " + (number == 1 ? singular : plural);
  }

  /** Text for a terminal: control characters, which a file could hide in a name, are shown as ?. */
  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  private static List<String> shortened(List<String> names) {
    if (names.size() <= MOST_NAMES) {
      return names;
    }
    List<String> shown = new ArrayList<>(names.subList(0, MOST_NAMES / 2));
    shown.add((names.size() - shown.size()) + " others");
    return shown;
  }
}
