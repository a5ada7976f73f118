package org.smallgain.io;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.smallgain.io.Choices.Labels;
import org.smallgain.io.Grid.Row;

/**
 * A table's rows of numbers, set apart from the titles, headers and notes around them.
 *
 * @param captions the other rows: those above, nearest first, then those below
 */
record Frame(Grid grid, List<Row> body, List<Row> captions) {
  static Frame of(Grid grid, Choices choices) {
    List<Row> rows = grid.rows();
    int[] values = rows.stream().mapToInt(Row::values).toArray();
    int most = Arrays.stream(values).max().orElse(0);
    if (most == 0) {
      throw new Problem(
          "no numbers were found. A model is YAML, JSON, a table, an xlsx workbook, a NumPy array"
              + " or SBML. Write equations as in 'equations: {x: x*(1 - x - y), y: y*(2*x - 1)}'");
    }
    IntPredicate isData = dataRows(rows, values, most);
    int[] data = IntStream.range(0, rows.size()).filter(isData).toArray();
    int from = data[0];
    int to = data[data.length - 1] + 1;
    Labels labels = choices.labels.orElse(null);
    if (to - from > 1 && labels != Labels.NONE) {
      boolean asked =
          (labels == Labels.TOP || labels == Labels.BOTH)
              && (from == 0 || rows.get(from - 1).filled() < Math.max(2, most - 1));
      if (asked || isHeader(rows.get(from), rows.subList(from + 1, to))) {
        from++;
      } else if (isHeader(rows.get(to - 1), rows.subList(from, to - 1))) {
        to--;
      }
    }
    List<Row> captions = new ArrayList<>(rows.subList(0, from));
    Collections.reverse(captions);
    captions.addAll(rows.subList(to, rows.size()));
    return new Frame(grid, rows.subList(from, to), captions);
  }

  /** A row with few numbers is a title or a note, unless a column bears its name. */
  private static IntPredicate dataRows(List<Row> rows, int[] values, int most) {
    Map<String, Integer> headed = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      if (values[k] == 0 && rows.get(k).filled() > 1) {
        for (String cell : rows.get(k).cells()) {
          headed.putIfAbsent(cell, k);
        }
      }
    }
    return k -> {
      Row row = rows.get(k);
      return values[k] == 0
          ? row.filled() == 1 && headed.getOrDefault(row.first(), k) < k
          : 2 * values[k] > most || !Numbers.isWord(row.first()) || headed.containsKey(row.first());
    };
  }

  /** Whether a row with numbers in it really holds the names of the columns. */
  private static boolean isHeader(Row row, List<Row> rest) {
    int left = rest.stream().mapToInt(Row::start).min().orElseThrow();
    List<String> cells = List.of(row.cells()).subList(row.start(), row.end());
    List<String> labels = Grid.column(rest, left);
    String corner = row.cell(left);
    if (corner.equals("0") && cells.size() == rest.size() && row.line() < rest.get(0).line()) {
      return cells.size() > 1 && Headings.counts(cells);
    }
    if (!labels.stream().allMatch(Headings::isLabel)
        || Set.copyOf(labels).size() < labels.size()
        || IntStream.range(0, rest.size())
            .allMatch(i -> rest.get(i).cell(left + i + 1).isEmpty())) {
      return false;
    }
    if (corner.isEmpty() || Headings.is(corner, Headings.NAME)) {
      return cells.stream().allMatch(Headings::isLabel);
    }
    if (rest.stream().allMatch(other -> other.cells().length > row.cells().length)) {
      return Set.copyOf(cells).containsAll(labels);
    }
    return Numbers.isWord(corner) && Set.copyOf(cells.subList(1, cells.size())).containsAll(labels);
  }

  /** The first column in use. */
  int left() {
    return body.stream().mapToInt(Row::start).min().orElseThrow();
  }

  /** The column after the last in use. */
  int width() {
    return body.stream().mapToInt(Row::end).max().orElseThrow();
  }

  List<String> column(int column) {
    return Grid.column(body, column);
  }

  boolean hasNumbers(int column) {
    return body.stream().anyMatch(row -> Numbers.isNumeric(row.cell(column)));
  }

  /**
   * Refuses a row with more or fewer cells than the others; only a closing remark may be left off.
   */
  void requireEven() {
    int numbersEnd = width();
    while (numbersEnd > 0 && !hasNumbers(numbersEnd - 1)) {
      numbersEnd--;
    }
    int needed = numbersEnd;
    if (!grid.isSheet()) {
      requireSame(row -> Math.min(row.cells().length, needed));
    }
  }

  /** Refuses a row whose length, by this measure, is not the commonest. */
  void requireSame(ToIntFunction<Row> length) {
    Map<Integer, Long> counts =
        body.stream().collect(groupingBy(length::applyAsInt, LinkedHashMap::new, counting()));
    int usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    Row model = body.stream().filter(r -> length.applyAsInt(r) == usual).findFirst().orElseThrow();
    for (Row row : body) {
      if (length.applyAsInt(row) != usual) {
        throw new Problem(
            grid.place(row),
            String.format(
                "the table is ragged: this row has %s, but %s has %s",
                Names.count(length.applyAsInt(row), "cell"), grid.place(model), usual));
      }
    }
  }
}
