package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/** A table with a row and a column for each species. */
final class WideTable {
  private WideTable() {}

  static Table read(Grid grid, Choices given) {
    // With a file of growth rates, --growth-column is about that file.
    Choices choices =
        given.growth.isPresent() ? given.with(c -> c.growthColumn = Optional.empty()) : given;
    Frame frame = Frame.of(grid, choices);
    frame.requireEven();
    Layout layout = Layout.of(frame, choices);
    Limits.requireDense(layout.matrix().length);
    int[] used =
        IntStream.concat(
                Arrays.stream(layout.matrix()),
                IntStream.concat(layout.growth().stream(), layout.capacity().stream()))
            .toArray();
    int needed = Arrays.stream(layout.matrix()).max().orElseThrow() + 1;
    Decimals decimals = new Decimals(grid, frame.body(), used, choices);
    Gaps gaps = new Gaps(choices);
    List<Matrix.Row> rows = new ArrayList<>();
    for (Grid.Row row : frame.body()) {
      if (!grid.isSheet() && row.cells().length < needed) {
        throw new Problem(
            grid.place(row), "the table is ragged: this row is shorter than the header");
      }
      List<Rational> values = new ArrayList<>(layout.matrix().length);
      for (int column : layout.matrix()) {
        values.add(decimals.orGap(row, column, gaps));
      }
      rows.add(Matrix.Row.dense(values));
    }
    gaps.finish();
    return new Table(
        layout.species(),
        true,
        Matrix.ofRows(rows),
        vector(frame, layout.growth(), decimals),
        vector(frame, layout.capacity(), decimals));
  }

  private static Optional<List<Rational>> vector(
      Frame frame, OptionalInt column, Decimals decimals) {
    return column.stream()
        .mapToObj(c -> frame.body().stream().map(row -> decimals.required(row, c)).toList())
        .findFirst();
  }
}
