package org.smallgain.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;

/** Turns bytes into text. */
final class Encodings {
  private Encodings() {}

  static String decode(byte[] bytes, Consumer<String> warnings) {
    String text = new String(bytes, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
