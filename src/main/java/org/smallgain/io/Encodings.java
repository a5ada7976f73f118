package org.smallgain.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns bytes into text. No byte is ever dropped or replaced in silence. */
final class Encodings {
  /** How many bytes {@link #wide} looks at. */
  static final int HEAD = 256;

  private Encodings() {}

  static String decode(byte[] bytes, Choices choices) {
    Optional<Charset> wide = wide(bytes);
    String text =
        wide.isPresent()
            ? strictly(bytes, wide.get()).orElseThrow(() -> notIn(wide.get()))
            : strictly(bytes, UTF_8).orElseGet(() -> legacy(bytes, choices));
    if (text.indexOf(0) >= 0) {
      throw new Problem("this is not text, an xlsx workbook or a NumPy array");
    }
    return trimmed(text);
  }

  /** The text without byte-order marks, or the end-of-file mark of DOS. */
  static String trimmed(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  /** UTF-16 or UTF-32, told by a byte-order mark or by the zero bytes of ASCII characters. */
  static Optional<Charset> wide(byte[] bytes) {
    int[] zeros = new int[4];
    int length = Math.min(bytes.length, HEAD);
    for (int k = 0; k < length; k++) {
      zeros[k % 4] += bytes[k] == 0 ? 1 : 0;
    }
    if (length >= 4 && 8 * Math.min(zeros[1], zeros[2]) > length) {
      return Optional.of(Charset.forName(zeros[3] > zeros[0] ? "UTF-32LE" : "UTF-32BE"));
    }
    int mark = length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || (mark != 0xFEFF && 4 * (zeros[1] + zeros[3]) > length)) {
      return Optional.of(UTF_16LE);
    }
    return mark == 0xFEFF || 4 * (zeros[0] + zeros[2]) > length
        ? Optional.of(UTF_16BE)
        : Optional.empty();
  }

  /** The Windows code pages agree on digits and dashes, so a wrong guess can only spoil names. */
  private static String legacy(byte[] bytes, Choices choices) {
    Optional<Charset> named = choices.encoding.or(() -> declared(bytes));
    Charset charset = named.orElse(Charset.forName("windows-1252"));
    String text = strictly(bytes, charset).orElseThrow(() -> notIn(charset));
    if (named.isEmpty() && text.indexOf(0) < 0) {
      choices.warn(
          "the text is not UTF-8, and was read as windows-1252. If names look wrong, give the code"
              + " page, as in --encoding windows-1251");
    }
    return text;
  }

  /** The code page that an XML file declares. */
  private static Optional<Charset> declared(byte[] bytes) {
    return Pattern.compile("^<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)")
        .matcher(new String(bytes, 0, Math.min(bytes.length, HEAD), UTF_8))
        .results()
        .map(match -> match.group(1))
        .filter(name -> Charset.isSupported(name) && !name.matches("(?i)utf.*"))
        .map(Charset::forName)
        .findFirst();
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    try {
      if (text.indexOf('\uFFFD') >= 0) {
        charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      }
      return Optional.of(text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static Problem notIn(Charset charset) {
    return new Problem(
        "this is not valid text in UTF-8 or "
            + charset
            + "; if it is text, name its code page with --encoding");
  }
}
