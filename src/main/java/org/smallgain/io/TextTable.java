package org.smallgain.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits delimited text into cells. */
final class TextTable {
  private static final int COMMENTS = 20;
  private static final int SPARE_COLUMNS = 100;

  private TextTable() {}

  static Grid read(String text, Choices choices) {
    return read(text, choices.delimiter.orElseGet(() -> Delimiters.of(text)));
  }

  static Grid read(String text, char delimiter) {
    List<Grid.Row> comments = new ArrayList<>();
    List<Grid.Row> rows = rows(text, delimiter, comments);
    if (rows.isEmpty()) {
      throw new Problem("the file is empty");
    }
    return new Grid(rows, comments, delimiter);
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
    try (CSVParser parser =
        CSVParser.parse(delimiter == ' ' ? text.replace('\t', ' ') : text, format)) {
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber();
        if (record.hasComment() && comments.size() < COMMENTS) {
          String last = record.getComment().substring(record.getComment().lastIndexOf('\n') + 1);
          comments.add(
              row(line - 1, last.replace("\"", "").split("[" + delimiter + "]", -1), delimiter));
        }
        Grid.Row row = row(line, record.values(), delimiter);
        boolean rule = delimiter == '|' && String.join("", row.cells()).matches("[-:]+");
        if (row.end() > 0 && !row.cell(0).startsWith("# ") && !rule) {
          rows.add(row);
        }
        if (rows.size() > 2 && row.end() > Limits.DENSE_SPECIES + SPARE_COLUMNS) {
          Limits.requireDense(row.values());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Problem("line " + (line + 1), "a quotation mark is never closed");
    }
    return rows;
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
