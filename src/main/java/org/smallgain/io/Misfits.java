package org.smallgain.io;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.io.Grid.Row;

/** Says why a table is not a matrix, and what would settle it. */
final class Misfits {
  private static final String LINKS =
      ". A list of links needs a header that says which way they point: source, target, value";

  private Misfits() {}

  static Problem unmatched(Frame frame, List<String> rows, List<String> headings) {
    Set<String> species = Set.copyOf(rows);
    int[] found = Headings.match(rows, headings);
    int lost = IntStream.range(0, found.length).filter(i -> found[i] < 0).findFirst().orElse(0);
    String place = frame.grid().place(frame.body().get(lost));
    String name = rows.get(lost);
    if (rows.size() != headings.size() && headings.size() <= 2) {
      return notSquare(frame, headings.size());
    }
    if (rows.indexOf(name) != rows.lastIndexOf(name)) {
      return new Problem(place, "two rows are named " + Names.quote(name));
    }
    if (headings.indexOf(name) != headings.lastIndexOf(name)) {
      return new Problem(place, "two columns are named " + Names.quote(name));
    }
    Headings.refuseProduct(name, species, place);
    if (Arrays.stream(found).anyMatch(k -> k >= 0)) {
      List<String> spare = headings.stream().filter(h -> !species.contains(h)).toList();
      return new Problem(
          place,
          "no column is named "
              + (spare.isEmpty() ? Names.quote(name) : Names.unknown(name, spare)));
    }
    return new Problem(
        place,
        String.format(
            "the rows (%s) and the columns (%s) have different names. If they are the same species"
                + " in the same order, add --labels left",
            Names.some(rows), Names.some(headings)));
  }

  /**
   * Before rows and columns are paired by position, makes sure that no names pair them otherwise:
   * no column of words may share two names with a header, but in another order.
   */
  static void refuseUnusedOrder(Frame frame, List<Row> headers, List<Integer> block) {
    Set<Integer> matrix = Set.copyOf(block);
    for (int column :
        IntStream.range(0, frame.width()).filter(c -> !matrix.contains(c)).toArray()) {
      List<String> labels = frame.column(column);
      for (Row header : headers) {
        int[] found = Headings.match(labels, List.of(header.cells()));
        int[] shared = Arrays.stream(found).filter(k -> k >= 0).toArray();
        if (labels.stream().allMatch(Headings::isLabel)
            && !Headings.isIndex(labels)
            && IntStream.range(1, shared.length).anyMatch(k -> shared[k] < shared[k - 1])) {
          throw new Problem(
              frame.grid().place(header),
              "these names are in another order than those of column "
                  + (column + 1)
                  + ", and do not all match them; give each row and its column the same name");
        }
      }
    }
  }

  /** A spare column that stands among the species, or is named like them, has lost its row. */
  static void refuseLostRows(Frame frame, Columns columns, int[] matrix) {
    IntSummaryStatistics span = Arrays.stream(matrix).summaryStatistics();
    List<String> species = Arrays.stream(matrix).mapToObj(columns::heading).toList();
    for (int column : columns.free()) {
      String heading = columns.heading(column);
      if (!heading.isEmpty()
          && !species.contains(heading)
          && frame.hasNumbers(column)
          && ((span.getMin() < column && column < span.getMax())
              || species.stream().allMatch(name -> shape(name).equals(shape(heading))))) {
        throw new Problem(
            "column " + (column + 1),
            Names.quote(heading)
                + " looks like a species, but has no row; is the file truncated? To leave the"
                + " column out, add --labels both");
      }
    }
  }

  /** What sp1 and sp22 have in common, or two short codes of one length. */
  private static String shape(String name) {
    String stem = name.replaceAll("[0-9]+", "0");
    return stem.equals(name) && name.length() <= 2 ? "?".repeat(name.length()) : stem;
  }

  static Problem notSquare(Frame frame, int columns) {
    frame.requireSame(Row::end);
    List<Row> body = frame.body();
    int rows = body.size();
    String advice = "";
    if (columns == rows + 1) {
      advice =
          ". If one column holds growth rates, add --growth-column first, last or its heading; if"
              + " the first holds names, add --labels left";
    } else if (frame.width() - frame.left() == 3
        && (rows > 4 || !frame.hasNumbers(frame.left() + 1))) {
      advice = LINKS;
    } else if (rows == columns + 1) {
      advice = ". If the first row holds names, add --labels top";
    }
    return new Problem(
        frame.grid().place(body.get(0)) + " to " + frame.grid().place(body.get(rows - 1)),
        String.format(
            "the matrix is not square: it has %s and %s%s",
            Names.count(rows, "row"), Names.count(columns, "column"), advice));
  }
}
