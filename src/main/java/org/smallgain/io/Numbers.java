package org.smallgain.io;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.smallgain.exact.Rational;

/** Numbers as people and their programs write them. */
final class Numbers {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "<na>", "nan", "-nan", ".nan", "null", "none", "missing", "~");

  private Numbers() {}

  static boolean isMissing(String text) {
    return text.length() <= 7 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** The value of a plain decimal or fraction, or null for any other text. */
  static @Nullable Rational plain(String text) {
    if (text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1))) {
      return null;
    }
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      return null;
    }
  }
}
