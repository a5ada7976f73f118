package org.smallgain.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A short cut through large YAML files, nearly all of which is {@code key: [a, b]} or rows of
 * {@code - [a, b]} with plain words. Such lists are scanned here, and the YAML parser gets the rest
 * with empty lists in their place. It gives the parser's own tree, or else nothing.
 */
final class LongLists {
  private static final Pattern KEY = Pattern.compile("(?<![^\\n])([a-z]++): *+");

  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  private LongLists(String text) {
    this.text = text;
  }

  static Optional<Node> read(String text) {
    try {
      return new LongLists(text).document();
    } catch (Problem leftToTheParser) {
      return Optional.empty();
    }
  }

  private Optional<Node> document() {
    StringBuilder rest = new StringBuilder();
    Map<String, Node> lists = new HashMap<>();
    Map<String, Node> blanks = new HashMap<>();
    int copied = 0;
    for (Matcher key = KEY.matcher(text); key.find(at); ) {
      moveTo(key.end());
      int keyLine = line;
      int keyLineStart = lineStart;
      Node list = text.startsWith(" [", at - 1) ? flat() : rows();
      if (list != null && isLineEnd()) {
        lists.put(key.group(1), list);
        blanks.put(key.group(1), new Node.Sequence(List.of(), keyLine, key.group(1).length() + 3));
        rest.append(text, copied, key.end(1)).append(": []").append("\n".repeat(line - keyLine));
        copied = at;
      } else {
        at = key.end();
        line = keyLine;
        lineStart = keyLineStart;
      }
    }
    Node tree = YamlTree.read(rest.append(text, copied, text.length()).toString());
    // What looked like a key may have been inside a quotation, or a nested value.
    if (!(tree instanceof Node.Mapping root
        && root.entries().entrySet().containsAll(blanks.entrySet()))) {
      return Optional.empty();
    }
    Map<String, Node> entries = new LinkedHashMap<>(root.entries());
    entries.putAll(lists);
    return Optional.of(new Node.Mapping(entries, root.line(), root.column()));
  }

  /** Lines of {@code - [a, b]}, equally indented. It stops at the end of the last. */
  private @Nullable Node rows() {
    List<Node> rows = new ArrayList<>();
    int firstLine = line + 1;
    int indent = -1;
    while (isLineEnd() && at < text.length()) {
      int start = text.indexOf('\n', at) + 1;
      int dash = afterSpaces(start);
      if (!text.startsWith("- [", dash) || (indent >= 0 && dash - start != indent)) {
        break;
      }
      indent = dash - start;
      moveTo(dash + 2);
      Node row = flat();
      if (row == null) {
        return null;
      }
      rows.add(row);
    }
    return rows.isEmpty() ? null : new Node.Sequence(rows, firstLine, indent + 1);
  }

  /** The list that opens here, if it holds only plain words. */
  private @Nullable Node flat() {
    Node.Sequence list = new Node.Sequence(new ArrayList<>(3), line, at - lineStart + 1);
    do {
      at++;
      if (isLineEnd() && at < text.length()) {
        moveTo(text.indexOf('\n', at) + 1);
        if (!text.startsWith(" ", at)) {
          return null;
        }
      }
      int start = afterSpaces(at);
      at = start;
      while (at < text.length() && isPlain(text.charAt(at))) {
        at++;
      }
      if (at == start || text.charAt(at - 1) == '-') {
        return null;
      }
      list.items()
          .add(new Node.Scalar(text.substring(start, at), false, line, start - lineStart + 1));
    } while (text.startsWith(",", at));
    return text.startsWith("]", at++) ? list : null;
  }

  private static boolean isPlain(char c) {
    return Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_' || c == '+' || c == '/';
  }

  private boolean isLineEnd() {
    return at == text.length() || text.startsWith("\n", at) || text.startsWith("\r\n", at);
  }

  private int afterSpaces(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) == ' ') {
      end++;
    }
    return end;
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
  }
}
