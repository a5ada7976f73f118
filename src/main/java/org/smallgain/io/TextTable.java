package org.smallgain.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits delimited text into cells. */
final class TextTable {
  private static final int COMMENTS = 20;
  private static final int SPARE_COLUMNS = 100;

  /** The delimiters that {@link String#split} takes literally. */
  private static final String PLAIN = ",;\t ";

  private TextTable() {}

  static Grid read(String text, Choices choices) {
    return read(text, choices.delimiter.orElseGet(() -> Delimiters.of(text)));
  }

  static Grid read(String text, char delimiter) {
    List<Grid.Row> comments = new ArrayList<>();
    String spaced = delimiter == ' ' ? text.replace('\t', ' ') : text;
    boolean plain = PLAIN.indexOf(delimiter) >= 0 && text.indexOf('"') < 0 && text.indexOf('#') < 0;
    List<Grid.Row> rows = plain ? plainRows(spaced, delimiter) : rows(spaced, delimiter, comments);
    if (rows.isEmpty()) {
      throw new Problem("the file is empty");
    }
    return new Grid(rows, comments, delimiter);
  }

  /** Text with no quotes or comments needs no parser. */
  private static List<Grid.Row> plainRows(String text, char delimiter) {
    List<Grid.Row> rows = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    for (int line = 1; lines.hasNext(); line++) {
      add(row(line, lines.next().split(String.valueOf(delimiter), -1), delimiter), delimiter, rows);
    }
    return rows;
  }

  private static List<Grid.Row> rows(String text, char delimiter, List<Grid.Row> comments) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .get();
    List<Grid.Row> rows = new ArrayList<>();
    int line = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber();
        if (record.hasComment() && comments.size() < COMMENTS) {
          String last = record.getComment().substring(record.getComment().lastIndexOf('\n') + 1);
          comments.add(
              row(line - 1, last.replace("\"", "").split("[" + delimiter + "]", -1), delimiter));
        }
        add(row(line, record.values(), delimiter), delimiter, rows);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Problem("line " + (line + 1), "a quotation mark is never closed");
    }
    return rows;
  }

  private static void add(Grid.Row row, char delimiter, List<Grid.Row> rows) {
    boolean rule = delimiter == '|' && String.join("", row.cells()).matches("[-:]+");
    if (row.end() > 0 && !row.cell(0).startsWith("# ") && !rule) {
      rows.add(row);
    }
    if (rows.size() > 2 && row.end() > Limits.DENSE_SPECIES + SPARE_COLUMNS) {
      Limits.requireDense(row.values());
    }
  }

  private static Grid.Row row(int line, String[] written, char delimiter) {
    String[] cells =
        delimiter == ' '
            ? Arrays.stream(written).filter(cell -> !cell.isEmpty()).toArray(String[]::new)
            : written;
    Arrays.setAll(cells, k -> Grid.trim(cells[k]));
    return new Grid.Row(line, cells);
  }
}
