package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallgain.io.Choices.Labels;
import org.smallgain.io.Grid.Row;

/**
 * Where the parts of a matrix table are.
 *
 * @param matrix the column of each species, in the order of the rows
 */
record Layout(
    Optional<List<String>> species, int[] matrix, OptionalInt growth, OptionalInt capacity) {
  private static final Row NO_HEADER = new Row(0, new String[0]);
  private static final int CAPTIONS = 50;

  static Layout of(Frame frame, Choices choices) {
    int n = frame.body().size();
    List<Row> headers =
        frame.captions().stream()
            .filter(row -> row.filled() >= Math.min(n, 2))
            .limit(choices.labels.equals(Optional.of(Labels.NONE)) ? 0 : CAPTIONS)
            .toList();
    OptionalInt label = RowLabels.column(frame, headers, choices);
    if (label.isEmpty()) {
      return byPosition(frame, headers, label, choices);
    }
    List<String> names = frame.column(label.getAsInt());
    for (Row header : Stream.concat(headers.stream(), frame.grid().comments().stream()).toList()) {
      Row aligned = aligned(header, names, label.getAsInt(), frame);
      int[] matrix = Headings.match(names, List.of(aligned.cells()));
      int left = frame.left();
      if (Arrays.stream(matrix).allMatch(column -> column >= left && column != label.getAsInt())) {
        Columns columns =
            new Columns(frame, completed(aligned, header, headers, matrix, frame.width()));
        columns.take(label.getAsInt());
        columns.take(matrix);
        Layout layout =
            new Layout(
                Optional.of(
                    Headings.counts(names)
                        ? Arrays.stream(matrix).mapToObj(columns::heading).toList()
                        : names),
                matrix,
                columns.takeGrowth(choices.growthColumn),
                columns.takeCapacity());
        if (!choices.labels.equals(Optional.of(Labels.BOTH))) {
          Misfits.refuseLostRows(frame, columns, matrix);
        }
        columns.dismissRest(Set.copyOf(names), choices);
        return layout;
      }
    }
    return byPosition(frame, headers, label, choices);
  }

  /** R writes no cell over the row names, so its header begins one column early. */
  private static Row aligned(Row header, List<String> names, int label, Frame frame) {
    int left = frame.left();
    String corner = header.cell(left);
    boolean early =
        label == left
            ? Headings.is(corner, Headings.GROWTH)
                || Headings.complete(Headings.match(List.of(corner), names))
            : header.end() == frame.width() - 1 && Headings.counts(frame.column(left));
    return early ? header.shifted(1) : header;
  }

  /** The columns beside the matrix may be headed in another row than the species are. */
  private static Row completed(
      Row aligned, Row written, List<Row> headers, int[] matrix, int width) {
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

  private static Layout byPosition(
      Frame frame, List<Row> headers, OptionalInt label, Choices choices) {
    int n = frame.body().size();
    Columns columns = new Columns(frame, spanning(frame, headers, label.isPresent()));
    label.ifPresent(last -> columns.take(IntStream.rangeClosed(0, last).toArray()));
    boolean spare = columns.free().size() > n || choices.growthColumn.isPresent();
    OptionalInt growth = spare ? columns.takeGrowth(choices.growthColumn) : OptionalInt.empty();
    OptionalInt capacity = columns.free().size() > n ? columns.takeCapacity() : OptionalInt.empty();
    Optional<List<String>> rows = label.stream().mapToObj(frame::column).findFirst();
    List<Integer> block = block(frame, columns);
    List<String> headings = block.stream().map(columns::heading).toList();
    boolean headed = !headings.isEmpty() && !headings.contains("");
    if (headed
        && rows.filter(names -> !Headings.counts(names)).isPresent()
        && !Headings.counts(headings)
        && !choices.labels.equals(Optional.of(Labels.LEFT))) {
      throw Misfits.unmatched(frame, rows.get(), headings);
    }
    if (block.size() != n) {
      Set<String> all = Set.copyOf(headings);
      block.forEach(c -> Headings.refuseProduct(columns.heading(c), all, "column " + (c + 1)));
      throw Misfits.notSquare(frame, block.size());
    }
    if (choices.labels.isEmpty()) {
      Misfits.refuseUnusedOrder(frame, headers, block);
    }
    int[] matrix = block.stream().mapToInt(Integer::intValue).toArray();
    Optional<List<String>> species =
        headed && rows.map(Headings::counts).orElse(true) ? Optional.of(headings) : rows;
    columns.take(matrix);
    columns.dismissRest(Set.copyOf(species.orElse(List.of())), choices);
    return new Layout(species, matrix, growth, capacity);
  }

  /** The nearest caption that is as wide as the table, moved over its columns. */
  private static Row spanning(Frame frame, List<Row> headers, boolean labelled) {
    int width = frame.width();
    int longest = frame.body().stream().mapToInt(row -> row.cells().length).max().orElseThrow();
    for (Row header : headers) {
      String corner = header.cell(frame.left());
      boolean early = !corner.isEmpty() && !Headings.is(corner, Headings.NAME);
      if (labelled && early && header.end() == width - 1) {
        return header.shifted(1);
      }
      // Over labelled rows, a header that does not fit is an error, since it may give their order.
      if (labelled
          ? header.filled() >= frame.body().size() - 1 || header.end() == width
          : header.end() >= width && (header.end() <= longest || frame.grid().isSheet())) {
        return header;
      }
    }
    return NO_HEADER;
  }

  /** The columns of the matrix: all that have numbers, or else those under one merged heading. */
  private static List<Integer> block(Frame frame, Columns columns) {
    int n = frame.body().size();
    List<Integer> free = columns.free();
    List<Integer> numeric =
        free.size() > n ? free.stream().filter(frame::hasNumbers).toList() : free;
    List<Integer> merged =
        numeric.stream()
            .filter(
                c ->
                    columns.heading(c).isEmpty()
                        || (numeric.contains(c + 1) && columns.heading(c + 1).isEmpty()))
            .toList();
    boolean oneHeading = merged.stream().filter(c -> !columns.heading(c).isEmpty()).count() == 1;
    return numeric.size() > n && merged.size() == n && oneHeading ? merged : numeric;
  }
}
