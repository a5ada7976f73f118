package org.smallgain.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.io.Grid.Row;

/** One number for each species, in a column or in a row, in the order of its own file. */
record VectorTable(Optional<List<String>> labels, List<Rational> values) {
  static VectorTable read(Path file, Quantity quantity, List<String> species, Choices given) {
    Choices choices = given.with(copy -> copy.sheet = Optional.empty());
    byte[] bytes = InputFiles.bytes(file);
    if (NpyArray.begins(bytes)) {
      return new VectorTable(Optional.empty(), NpyArray.of(bytes).vector());
    }
    Grid grid =
        Formats.isWorkbook(bytes)
            ? Workbook.read(bytes, choices)
            : grid(Encodings.decode(bytes, choices), species, choices);
    List<Row> rows = grid.rows();
    int[] data = IntStream.range(0, rows.size()).filter(k -> rows.get(k).values() > 0).toArray();
    if (data.length == 0) {
      throw new Problem("no numbers were found");
    }
    int last = data[data.length - 1];
    int n = species.size();
    if (n > 1 && (data.length == 1 || (data.length == 2 && n > 2 && rows.get(last).values() > 2))) {
      return across(grid, last, data.length == 2, n, choices);
    }
    // A title may hold a number, and pandas heads an unnamed column with 0.
    Row top = rows.get(data[0]);
    boolean caption =
        data.length == n + 1
            && (top.start() > rows.get(last).start()
                || Headings.is(top.first(), Headings.NAME)
                || (Numbers.isWord(top.first()) && !Numbers.isWord(rows.get(last).first())));
    int from = data[caption ? 1 : 0];
    Frame frame = new Frame(grid, rows.subList(from, last + 1), List.of());
    return down(frame, from == 0 ? Headers.NONE : rows.get(from - 1), quantity, species, choices);
  }

  /** A lone column with decimal commas looks like two columns. */
  private static Grid grid(String text, List<String> species, Choices choices) {
    Grid grid = TextTable.read(text, choices.with(copy -> copy.delimiter = Optional.empty()));
    if (grid.delimiter() != ',' || choices.decimal.equals(Optional.of('.'))) {
      return grid;
    }
    List<Row> data = grid.rows().stream().filter(row -> row.values() > 0).toList();
    boolean split =
        data.size() == species.size()
            && grid.rows().stream().noneMatch(row -> row.values() == 0 && row.end() == 2)
            && data.stream()
                .allMatch(
                    row -> String.join(",", row.cells()).matches("\\W?\\d+(,\\d+([eE].+)?)?"));
    List<String> wholes = Grid.column(data, 0);
    if (split
        && choices.decimal.isEmpty()
        && (Headings.counts(wholes) || Set.copyOf(wholes).containsAll(species))) {
      throw new Problem(
          grid.place(data.get(0)),
          "the comma may be a decimal mark, or may follow a label; say which with --decimal comma"
              + " or --decimal point");
    }
    return split ? TextTable.read(text, '\t') : grid;
  }

  private static VectorTable across(Grid grid, int at, boolean headed, int n, Choices choices) {
    Row row = grid.rows().get(at);
    Row above = at == 0 ? Headers.NONE : grid.rows().get(at - 1);
    boolean index =
        (above.start() == row.start() + 1 && above.end() == row.end())
            || (above.end() == row.end() - 1 && row.filled() == n + 1 && row.first().equals("1"));
    int start = row.start() + (index || Numbers.isWord(row.first()) ? 1 : 0);
    int[] columns = IntStream.range(start, row.end()).toArray();
    Row header = above.end() == row.end() - 1 && start > row.start() ? above.shifted(1) : above;
    List<String> labels = IntStream.of(columns).mapToObj(header::cell).toList();
    boolean labelled = header.end() == row.end() && labels.stream().allMatch(Headings::isLabel);
    if (!labelled && (headed || (above.filled() > 2 && grid.delimiter() != ' '))) {
      throw new Problem(
          grid.place(above), "this row does not give one name to each value below it");
    }
    Decimals decimals = new Decimals(grid, List.of(row), columns, choices);
    return new VectorTable(
        labelled ? Optional.of(labels) : Optional.empty(),
        IntStream.of(columns).mapToObj(column -> decimals.required(row, column)).toList());
  }

  private static VectorTable down(
      Frame frame, Row above, Quantity quantity, List<String> species, Choices choices) {
    frame.requireEven();
    int width = frame.width();
    boolean early =
        above.end() == width - 1 && frame.column(0).stream().allMatch(Headings::isLabel);
    Row header = early ? above.shifted(1) : above.end() == width ? above : Headers.NONE;
    Columns columns = new Columns(frame, header);
    OptionalInt headed =
        quantity == Quantity.GROWTH
            ? columns.takeGrowth(choices.growthColumn)
            : columns.takeCapacity();
    List<Integer> others = columns.free();
    List<Integer> leading =
        headed.isPresent() || others.isEmpty() ? others : others.subList(0, others.size() - 1);
    Optional<Integer> label =
        leading.stream()
            .filter(c -> frame.column(c).stream().allMatch(Headings::isLabel))
            .filter(c -> !Headings.is(columns.heading(c), quantity.otherHeadings()))
            .filter(c -> Headings.complete(Headings.match(species, frame.column(c))))
            .findFirst()
            .or(() -> others.stream().filter(c -> isNames(frame, c, columns)).findFirst());
    label.ifPresent(columns::take);
    int column = headed.orElseGet(() -> onlyNumbers(frame, columns, quantity));
    Decimals decimals = new Decimals(frame.grid(), frame.body(), new int[] {column}, choices);
    return new VectorTable(
        label.map(frame::column),
        frame.body().stream().map(row -> decimals.required(row, column)).toList());
  }

  private static boolean isNames(Frame frame, int column, Columns columns) {
    List<String> cells = frame.column(column);
    return frame.width() - frame.left() > 1
        && cells.stream().allMatch(Headings::isLabel)
        && !Headings.isIndex(cells)
        && (cells.stream().anyMatch(Numbers::isWord)
            || Headings.is(columns.heading(column), Headings.NAME)
            || (column == frame.left()
                && columns.heading(column).isEmpty()
                && !columns.heading(column + 1).isEmpty()));
  }

  private static int onlyNumbers(Frame frame, Columns columns, Quantity quantity) {
    List<Integer> free = columns.free();
    List<Integer> numeric =
        free.stream()
            .filter(c -> free.size() == 1 || frame.hasNumbers(c))
            .filter(c -> free.size() == 1 || c != frame.left() || !Headings.counts(frame.column(c)))
            .toList();
    if (numeric.size() != 1) {
      throw new Problem(
          numeric.size()
              + " columns hold numbers; "
              + (quantity == Quantity.GROWTH
                  ? "choose one with --growth-column first, last or its heading"
                  : "head the right one 'capacity'"));
    }
    String heading = columns.heading(numeric.get(0));
    if (Headings.is(heading, quantity.otherHeadings())) {
      throw new Problem(
          "its column is headed "
              + Names.quote(heading)
              + "; are --growth and --capacity swapped?");
    }
    return numeric.get(0);
  }
}
