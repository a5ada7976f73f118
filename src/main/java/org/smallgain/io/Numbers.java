package org.smallgain.io;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.smallgain.exact.Rational;

/** Tells numbers, gaps and words apart, as people and their programs write them. */
final class Numbers {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "-nan", ".nan", "null", "none", "missing", "~",
          "-", "\u2013", "\u2014", ".", "?");

  /** The hyphens, dashes and minus signs of typeset text. */
  private static final String MINUS = "-\u2212\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";

  /** What may part thousands, besides a point or a comma. */
  private static final String GROUPING = "'\u2019\u00A0\u2009\u202F";

  private Numbers() {}

  static boolean isMissing(String text) {
    return text.length() <= 7 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is neither a number nor a gap. */
  static boolean isWord(String text) {
    return !isNumeric(text) && !isMissing(text);
  }

  /** Whether text has the shape of a number, with any decimal mark. */
  static boolean isNumeric(String text) {
    boolean digit = false;
    boolean tail = false;
    for (int k = afterSign(text, 0); k < text.length(); k++) {
      char c = text.charAt(k);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (tail) {
        return false;
      } else if (digit && "eEdD/".indexOf(c) >= 0) {
        tail = true;
        digit = false;
        k = afterSign(text, k + 1) - 1;
      } else if (c != '.' && c != ',' && !(digit && isGrouping(c))) {
        return false;
      }
    }
    return digit && !text.endsWith(",");
  }

  static boolean isGrouping(char c) {
    return GROUPING.indexOf(c) >= 0;
  }

  private static int afterSign(String text, int k) {
    return k < text.length() && (text.charAt(k) == '+' || MINUS.indexOf(text.charAt(k)) >= 0)
        ? k + 1
        : k;
  }

  /** A numeric cell with plain minus signs, Fortran's D as e, and one mark between thousands. */
  static String ascii(String text, char thousands) {
    char[] letters = text.toCharArray();
    for (int k = 0; k < letters.length; k++) {
      char c = letters[k];
      letters[k] =
          MINUS.indexOf(c) >= 0 ? '-' : c == 'd' || c == 'D' ? 'e' : isGrouping(c) ? thousands : c;
    }
    return new String(letters);
  }

  /** The value of a plain decimal or fraction, or null for any other text. */
  static @Nullable Rational plain(String text) {
    try {
      return isNumeric(text) ? Rational.parse(text) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
