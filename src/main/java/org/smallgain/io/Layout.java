package org.smallgain.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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
      Row aligned = Headers.aligned(header, names, label.getAsInt(), frame);
      int[] matrix = Headings.match(names, List.of(aligned.cells()));
      int left = frame.left();
      if (Arrays.stream(matrix).allMatch(column -> column >= left && column != label.getAsInt())) {
        Columns columns =
            new Columns(frame, Headers.completed(aligned, header, headers, matrix, frame.width()));
        columns.take(label.getAsInt());
        columns.take(matrix);
        Layout layout =
            new Layout(
                Optional.of(
                    Headings.isIndex(names)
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

  private static Layout byPosition(
      Frame frame, List<Row> headers, OptionalInt label, Choices choices) {
    int n = frame.body().size();
    Columns columns = new Columns(frame, Headers.spanning(frame, headers, label));
    label.ifPresent(columns::take);
    if (label.isPresent()
        && Headings.isIndex(frame.column(frame.left()))
        && columns.heading(frame.left()).isEmpty()) {
      columns.take(frame.left());
    }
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
        headed && rows.map(Headings::isIndex).orElse(true) ? Optional.of(headings) : rows;
    columns.take(matrix);
    columns.dismissRest(Set.copyOf(species.orElse(List.of())), choices);
    return new Layout(species, matrix, growth, capacity);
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
    boolean closed = !columns.heading(frame.width() - 1).isEmpty();
    return numeric.size() > n && merged.size() == n && oneHeading && closed ? merged : numeric;
  }
}
