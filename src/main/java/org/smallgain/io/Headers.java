package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.smallgain.io.Grid.Row;

/** Puts the cells of a header over the columns that they name. */
final class Headers {
  static final Row NONE = new Row(0, new String[0]);

  private Headers() {}

  /** R writes no cell over the row names, so its header begins one column early. */
  static Row aligned(Row header, List<String> names, int label, Frame frame) {
    int left = frame.left();
    String corner = header.cell(left);
    if (label > left) {
      return pastIndex(header, label, frame);
    }
    boolean early =
        Headings.is(corner, Headings.GROWTH)
            || Headings.complete(Headings.match(List.of(corner), names));
    return early ? header.shifted(1) : header;
  }

  /** A short header over row numbers and a column of names: it lacks a cell for one or both. */
  private static Row pastIndex(Row header, int label, Frame frame) {
    int lacking = frame.width() - header.cells().length;
    if (lacking <= 0 || Headings.is(header.cell(label), Headings.NAME)) {
      return header;
    }
    boolean clear = lacking <= 2 && label == frame.left() + 1;
    if (clear && Headings.isIndex(frame.column(frame.left()))) {
      return header.shifted(lacking);
    }
    if (lacking <= 2 && !frame.grid().comments().contains(header)) {
      throw new Problem(
          frame.grid().place(header), "this header is shorter than the rows; head every column");
    }
    return NONE;
  }

  /** The columns beside the matrix may be headed in another row than the species are. */
  static Row completed(Row aligned, Row written, List<Row> headers, int[] matrix, int width) {
    String[] cells = new String[Math.max(width, aligned.end())];
    Arrays.stream(matrix).forEach(column -> cells[column] = aligned.cell(column));
    int last = Arrays.stream(matrix).max().orElseThrow();
    List<Row> rows = new ArrayList<>(List.of(aligned));
    headers.stream()
        .filter(row -> !row.equals(written) && row.end() <= width && row.end() > last)
        .forEach(rows::add);
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] == null) {
        List<String> headings = Grid.column(rows, column);
        cells[column] =
            headings.stream()
                .filter(h -> Headings.is(h, Headings.GROWTH) || Headings.is(h, Headings.CAPACITY))
                .findFirst()
                .or(() -> headings.stream().filter(heading -> !heading.isEmpty()).findFirst())
                .orElse("");
      }
    }
    return new Row(aligned.line(), cells);
  }

  /** The nearest caption that is as wide as the table, moved over its columns. */
  static Row spanning(Frame frame, List<Row> headers, OptionalInt label) {
    boolean labelled = label.isPresent();
    int width = frame.width();
    int longest = frame.body().stream().mapToInt(row -> row.cells().length).max().orElseThrow();
    for (Row written : headers) {
      boolean indexed = labelled && label.getAsInt() > frame.left();
      Row header = indexed ? pastIndex(written, label.getAsInt(), frame) : written;
      String corner = header.cell(frame.left());
      boolean early = !corner.isEmpty() && !Headings.is(corner, Headings.NAME);
      if (labelled && !indexed && early && header.end() == width - 1) {
        return header.shifted(1);
      }
      // Over labelled rows, a header that does not fit is an error, since it may give their order.
      if (labelled
          ? header.filled() >= frame.body().size() - 1 || header.end() == width
          : header.end() >= width && (header.end() <= longest || frame.grid().isSheet())) {
        return header;
      }
    }
    return NONE;
  }
}
