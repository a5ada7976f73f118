package org.smallgain.io;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.smallgain.io.Grid.Row;

/** Finds the column that names a matrix's rows. */
final class RowLabels {
  /** An index and ranks of the taxonomy may come before the names. */
  private static final int SEARCHED = 8;

  private RowLabels() {}

  static OptionalInt column(Frame frame, List<Row> headers, Choices choices) {
    int left = frame.left();
    if (choices.labels.isPresent()) {
      return switch (choices.labels.get()) {
        case LEFT, BOTH -> OptionalInt.of(left);
        case TOP, NONE -> OptionalInt.empty();
      };
    }
    int width = frame.width();
    int n = frame.body().size();
    int last = Math.min(left + SEARCHED, width - n - 1);
    for (int column = left; column < width && last >= left; column++) {
      boolean possible = column <= last || Numbers.isWord(frame.body().get(0).cell(column));
      if (possible && headsColumns(frame.column(column), column, headers)) {
        return OptionalInt.of(column);
      }
    }
    List<String> first = frame.column(left);
    boolean counts = Headings.counts(first);
    if (counts && last > left && isWords(frame.column(left + 1))) {
      return OptionalInt.of(left + 1);
    }
    if (first.stream().allMatch(Numbers::isWord)) {
      return OptionalInt.of(left);
    }
    if (last < left || choices.growthColumn.filter("first"::equals).isPresent()) {
      return OptionalInt.empty();
    }
    boolean announced =
        first.stream().allMatch(Headings::isLabel)
            && headers.stream()
                .filter(header -> header.filled() >= n)
                .anyMatch(
                    header ->
                        header.cell(left).isEmpty()
                            || Headings.is(header.cell(left), Headings.NAME)
                            || (counts && header.end() == width - 1));
    return announced || isWords(first) ? OptionalInt.of(left) : OptionalInt.empty();
  }

  private static boolean headsColumns(List<String> labels, int column, List<Row> headers) {
    return labels.stream().allMatch(Headings::isLabel)
        && headers.stream()
            .anyMatch(
                header ->
                    !Headings.is(header.cell(column), Headings.GROWTH)
                        && Set.copyOf(List.of(header.cells())).containsAll(labels));
  }

  private static boolean isWords(List<String> cells) {
    return cells.stream().anyMatch(Numbers::isWord) && cells.stream().allMatch(Headings::isLabel);
  }
}
