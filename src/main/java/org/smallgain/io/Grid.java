package org.smallgain.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a text table or of a sheet, trimmed, with blank rows left out.
 *
 * @param comments the lines that began with #, which may hold a header
 * @param delimiter what parted the cells, or {@link #SHEET}
 */
record Grid(List<Row> rows, List<Row> comments, char delimiter) {
  static final char SHEET = 0;

  /** One row, and its line in the file. Cells past its end read as empty. */
  record Row(int line, String[] cells) {
    String cell(int column) {
      return column >= 0 && column < cells.length ? cells[column] : "";
    }

    /** The column of the first cell that is not empty. */
    int start() {
      int start = 0;
      while (start < cells.length && cells[start].isEmpty()) {
        start++;
      }
      return start;
    }

    /** The column after the last cell that is not empty. */
    int end() {
      int end = cells.length;
      while (end > 0 && cells[end - 1].isEmpty()) {
        end--;
      }
      return end;
    }

    String first() {
      return cell(start());
    }

    int filled() {
      return (int) Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
    }

    /** How many cells hold a number, or a word such as NA. */
    int values() {
      return (int) Arrays.stream(cells).filter(c -> !c.isEmpty() && !Numbers.isWord(c)).count();
    }

    /** This row, moved to the right. */
    Row shifted(int by) {
      return new Row(
          line, IntStream.range(-by, cells.length).mapToObj(this::cell).toArray(String[]::new));
    }
  }

  static List<String> column(List<Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** A cell without the spaces around it, no-break and zero-width ones too. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  boolean isSheet() {
    return delimiter == SHEET;
  }

  String place(Row row) {
    return (isSheet() ? "row " : "line ") + row.line();
  }

  String place(Row row, int column) {
    return isSheet() ? "cell " + letters(column) + row.line() : Node.place(row.line(), column + 1);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
