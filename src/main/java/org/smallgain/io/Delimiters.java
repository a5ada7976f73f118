package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what parts the cells of a text table: whatever best sets its numbers free. */
final class Delimiters {
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|', ' ');
  private static final int LINES = 100;
  private static final int WIDTH = 2_000;
  private static final int CHARACTERS = 30_000;
  private static final String WORD = "\u0001";
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern GLUED = Pattern.compile("[-+0-9.eE\u2212\u2013,;|\\s]++");
  private static final Pattern ANY = Pattern.compile("[,;|\\s]");

  private Delimiters() {}

  /** The delimiter; for a single column it is the tab, which parts neither names nor decimals. */
  static char of(String text) {
    List<String> lines = sample(text);
    char best = '\t';
    long most = 0;
    for (char candidate : CANDIDATES) {
      Pattern between = Pattern.compile(candidate == ' ' ? "\\s+" : "[" + candidate + "]");
      long fitting = lines.stream().filter(line -> fits(between.split(line, -1))).count();
      // Spaces part all that tabs do, and also a name such as "strain 12".
      if (fitting > (candidate == ' ' && best == '\t' ? 2 * most : most)) {
        best = candidate;
        most = fitting;
      }
    }
    long single = lines.stream().filter(line -> isNumber(line.strip())).count();
    return single > most ? '\t' : best;
  }

  /** The beginnings of the first lines; fewer of them if they are long. */
  private static List<String> sample(String text) {
    List<String> lines = new ArrayList<>();
    Iterator<String> all = text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).iterator();
    for (int taken = 0; lines.size() < LINES && taken < CHARACTERS && all.hasNext(); ) {
      String line = all.next();
      String start = line.substring(0, Math.min(line.length(), WIDTH));
      lines.add(unquoted(start));
      taken += start.length();
    }
    return lines;
  }

  private static String unquoted(String line) {
    return QUOTED
        .matcher(line)
        .replaceAll(quoted -> Numbers.isNumeric(quoted.group(1).strip()) ? "0" : WORD)
        .replaceAll("^ +| +$", "");
  }

  private static boolean fits(String[] split) {
    List<String> cells = Arrays.stream(split).map(String::strip).toList();
    return cells.size() > 1
        && cells.stream().anyMatch(cell -> isNumber(cell) || cell.matches("NA|NaN|nan"))
        && cells.stream().noneMatch(Delimiters::isSeveral);
  }

  private static boolean isNumber(String cell) {
    int comma = cell.indexOf(',');
    return Numbers.isNumeric(cell)
        && (comma < 0 || (comma > 0 && comma == cell.lastIndexOf(',') && cell.indexOf('.') < 0));
  }

  /** Whether a cell is really several, held together by another delimiter. */
  private static boolean isSeveral(String cell) {
    return cell.contains(WORD)
        ? cell.length() > 1
        : !Numbers.isNumeric(cell) && GLUED.matcher(cell).matches() && ANY.matcher(cell).find();
  }
}
