package org.smallgain.io;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.smallgain.io.Grid.Row;

/** Finds the column that names a matrix's rows. */
final class RowLabels {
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
    int spare = width - left - n;
    for (int column = left; column < width && spare > 0; column++) {
      if (headsColumns(frame.column(column), column, width, headers)) {
        return OptionalInt.of(column);
      }
    }
    List<String> first = frame.column(left);
    boolean counts = Headings.counts(first);
    if (counts && spare > 1 && isWords(frame.column(left + 1))) {
      return OptionalInt.of(left + 1);
    }
    if (first.stream().allMatch(Numbers::isWord)) {
      return OptionalInt.of(left);
    }
    if (spare <= 0 || choices.growthColumn.filter("first"::equals).isPresent()) {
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

  /** Whether a header repeats these cells. Single digits under a heading may do so by chance. */
  private static boolean headsColumns(
      List<String> labels, int column, int width, List<Row> headers) {
    if (!labels.stream().allMatch(Headings::isLabel) || Set.copyOf(labels).size() < labels.size()) {
      return false;
    }
    for (Row header : headers) {
      String heading = header.cell(column - Math.max(0, width - header.cells().length));
      boolean numbers =
          !isWords(labels)
              && labels.stream().allMatch(label -> label.length() == 1)
              && !heading.isEmpty()
              && !Headings.is(heading, Headings.NAME);
      if (!numbers && Set.copyOf(List.of(header.cells())).containsAll(labels)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWords(List<String> cells) {
    return cells.stream().anyMatch(Numbers::isWord) && cells.stream().allMatch(Headings::isLabel);
  }
}
