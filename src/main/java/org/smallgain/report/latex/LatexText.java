package org.smallgain.report.latex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Any text as ASCII that pdflatex prints with the standard fonts, and never obeys. */
final class LatexText {
  private static final int LONGEST_WORD = 16;
  private static final int LONGEST_CELL = 24;
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma"
                  + " sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon"
                  + " Phi Psi Omega")
              .split(" "));

  /** Greek letters that share their shape with Latin ones, and those. */
  private static final String LOOKALIKES = "οΑΒΕΖΗΙΚΜΝΟΡΤΧ";

  private static final String LATIN = "oABEZHIKMNOPTX";

  /** Combining marks, and the accent commands for them. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";

  private static final String ACCENTS = "`'^~=u.\"rHvdc";

  private LatexText() {}

  static String escape(String text) {
    StringBuilder tex = new StringBuilder();
    int unbroken = 0;
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {

      unbroken = c == ' ' ? 0 : unbroken + width(c);
      if (unbroken > LONGEST_WORD) {
        tex.append("\\allowbreak{}");
        unbroken = LONGEST_WORD - 4;
      }
      tex.append(character(c));
    }
    return tex.toString();
  }

  /** The same for a cell of a table, which cannot run over several lines. */
  static String brief(String text) {
    int end = 0;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > LONGEST_CELL) {
        return escape(text.substring(0, end) + "…");
      }
    }
    return escape(text);
  }

  private static int width(int c) {
    return character(c).contains("U+") ? "[U+0000]".length() : 1;
  }

  private static String character(int c) {
    return switch (c) {
      case '#', '%', '&', '_' -> "\\" + (char) c;
      case '$', '{', '}' -> "\\ensuremath{\\" + (char) c + "}";
      case '<', '>', '|' -> "\\ensuremath{" + (char) c + "}";
      case '\\', '^', '~', '"', '`' -> "{\\ttfamily\\char" + c + "}";
      case '-' -> "-{}";
      case '[', ']', '*' -> "{" + (char) c + "}";
      case '\n', '\t', '\u00a0' -> " ";
      case 'ß' -> "\\ss{}";
      case 'æ' -> "\\ae{}";
      case 'Æ' -> "\\AE{}";
      case 'œ' -> "\\oe{}";
      case 'Œ' -> "\\OE{}";
      case 'ø' -> "\\o{}";
      case 'Ø' -> "\\O{}";
      case 'ł' -> "\\l{}";
      case 'Ł' -> "\\L{}";
      case 'ı' -> "\\i{}";
      case '…' -> "\\dots{}";
      case '–' -> "--{}";
      case '—' -> "---{}";
      case '‘', '’' -> "'";
      case '−' -> "\\ensuremath{-}";
      case '×' -> "\\ensuremath{\\times}";
      case 'µ' -> character('μ');
      default -> c >= ' ' && c <= '~' ? Character.toString(c) : foreign(c);
    };
  }

  /** A Greek or an accented letter, or else the character's number. */
  private static String foreign(int c) {
    if (GREEK_LETTERS.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + GREEK_NAMES.get(GREEK_LETTERS.indexOf(c)) + "}";
    }
    if (LOOKALIKES.indexOf(c) >= 0) {
      return String.valueOf(LATIN.charAt(LOOKALIKES.indexOf(c)));
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2
        && parts.substring(0, 1).matches("[A-Za-z]")
        && MARKS.indexOf(parts.charAt(1)) >= 0) {
      String base = parts.charAt(0) == 'i' ? "\\i" : parts.substring(0, 1);
      return "\\" + ACCENTS.charAt(MARKS.indexOf(parts.charAt(1))) + "{" + base + "}";
    }
    return String.format(Locale.ROOT, "{\\ttfamily\\footnotesize[U+%04X]}", c);
  }
}
