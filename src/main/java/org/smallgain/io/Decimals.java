package org.smallgain.io;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.smallgain.exact.Rational;

/** Reads the numbers of one table, whose decimal mark is settled from all of them together. */
final class Decimals {
  /** A number such as 1,234 or 1.234, which means two things. */
  private static final Pattern DOUBTFUL = Pattern.compile("[^0-9.,]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9][0-9]{0,2}(?:_[0-9]{3})++(?:[.,][0-9]*+)?");
  private static final String SETTLE = "; say which with --decimal point or --decimal comma";

  private final Grid grid;
  private final char mark;

  /** The cells that hold one of the two marks. */
  private static final class Evidence {
    @Nullable String example;
    boolean certain;

    void note(Grid grid, Grid.Row row, int column) {
      if (!certain) {
        certain = !DOUBTFUL.matcher(row.cell(column)).matches();
        if (example == null) {
          example = Names.quote(row.cell(column)) + " at " + grid.place(row, column);
        }
      }
    }
  }

  Decimals(Grid grid, List<Grid.Row> rows, int[] columns, Choices choices) {
    this.grid = grid;
    mark = choices.decimal.orElseGet(() -> infer(grid, rows, columns));
  }

  private static char infer(Grid grid, List<Grid.Row> rows, int[] columns) {
    Evidence point = new Evidence();
    Evidence comma = new Evidence();
    for (Grid.Row row : rows) {
      for (int column : columns) {
        String cell = row.cell(column);
        int lead = cell.lastIndexOf('.') - cell.lastIndexOf(',');
        Evidence kind = lead > 0 ? point : comma;
        if (lead != 0 && !kind.certain && Numbers.isNumeric(cell)) {
          kind.note(grid, row, column);
        }
      }
    }
    if (point.example != null && comma.example != null) {
      throw new Problem(
          "the decimal mark may be a point ("
              + point.example
              + ") or a comma ("
              + comma.example
              + ")"
              + SETTLE);
    }
    Evidence unusual = grid.delimiter() == ';' ? point : comma;
    if (unusual.example != null && !unusual.certain) {
      throw new Problem(
          "in " + unusual.example + " the mark may part decimals or thousands" + SETTLE);
    }
    return comma.example != null ? ',' : '.';
  }

  /** The number in a cell, where a gap is an error. */
  Rational required(Grid.Row row, int column) {
    return read(
        row,
        column,
        () -> {
          throw new Problem(
              grid.place(row, column),
              "a value is missing. Only gaps in the matrix can be filled, by --missing");
        });
  }

  Rational orGap(Grid.Row row, int column, Gaps gaps) {
    return read(row, column, () -> gaps.fill(() -> grid.place(row, column)));
  }

  private Rational read(Grid.Row row, int column, Supplier<Rational> gap) {
    String cell = row.cell(column);
    // A workbook stores its numbers with a point, whatever its text cells use.
    Rational value = mark == '.' || grid.isSheet() ? Numbers.plain(cell) : null;
    if (value != null) {
      return value;
    }
    if (Numbers.isMissing(cell)) {
      return gap.get();
    }
    String cause = " is not a number";
    if (Numbers.isNumeric(cell)) {
      char thousands = mark == '.' ? ',' : '.';
      String text = Numbers.ascii(cell, thousands).replace(thousands, '_');
      try {
        return Rational.parse(
            (GROUPED.matcher(text).matches() ? text.replace("_", "") : text).replace(',', '.'));
      } catch (NumberFormatException e) {
        cause =
            text.contains("_")
                ? " is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                : ": " + e.getMessage();
      }
    }
    throw new Problem(grid.place(row, column), Names.quote(cell) + cause);
  }
}
