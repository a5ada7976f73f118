package org.smallgain.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plain text for a terminal: wrapped paragraphs, titled sections and aligned tables. */
final class Page {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 60;
  private static final String INDENT = "  ";
  private static final Pattern LEAD = Pattern.compile(" *(\\d+\\. )?");

  private final StringBuilder text = new StringBuilder();

  /** Adds a line, wrapped so that what spills over stands under its first word. */
  void paragraph(String line) {
    Matcher lead = LEAD.matcher(line);
    int hanging = lead.lookingAt() ? lead.end() : 0;
    String prefix = "";
    int start = 0;
    while (prefix.length() + line.length() - start > WIDTH) {
      int cut = line.lastIndexOf(' ', start + WIDTH - prefix.length());
      if (cut <= Math.max(start, hanging)) {
        break;
      }
      text.append(prefix).append(line, start, cut).append('\n');
      prefix = " ".repeat(hanging);
      start = cut + 1;
    }
    text.append(prefix).append(line, start, line.length()).append('\n');
  }

  /** Adds a title and its lines, unless there are none. */
  void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      text.append('\n').append(title).append(":\n");
      lines.forEach(line -> paragraph(INDENT + line));
    }
  }

  /** Adds a title and rows in aligned columns, unless there are none. A long table is cut short. */
  void table(String title, List<List<String>> rows) {
    List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    List<String> lines = new ArrayList<>();
    for (List<String> row : shown) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < row.size(); k++) {
        int column = k;
        int width = shown.stream().mapToInt(r -> r.get(column).length()).max().orElse(0);
        line.append(row.get(k)).append(" ".repeat(width - row.get(k).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    if (shown.size() < rows.size()) {
      lines.add("and " + (rows.size() - shown.size()) + " more; --json lists them all");
    }
    section(title, lines);
  }

  @Override
  public String toString() {
    return Words.printable(text.toString());
  }
}
