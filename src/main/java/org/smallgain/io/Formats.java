package org.smallgain.io;

import java.nio.file.Path;

/** Tells the format of a file from its content. */
final class Formats {
  private Formats() {}

  static Source read(Path file, ReadOptions options) {
    String text = Encodings.decode(InputFiles.bytes(file), options::warn);
    return new ModelDocument(tree(text), InputFiles.stem(file), options);
  }

  /** JSON if it is JSON, and otherwise YAML, which may also begin with a brace. */
  static Node tree(String text) {
    String start = text.substring(0, Math.min(text.length(), 1000));
    if (!start.matches("(?s)\\s*\\{\\s*\".*")) {
      return YamlTree.read(text);
    }
    return JsonTree.read(text, 1);
  }
}
