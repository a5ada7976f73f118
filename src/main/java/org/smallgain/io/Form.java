package org.smallgain.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/** The two ways in which a matrix is meant. */
enum Form {
  /** {@code x_i' = x_i (r_i + Σ a_ij x_j)}. */
  GLV,
  /** {@code x_i' = r_i x_i (1 − Σ α_ij x_j / K_i)}. */
  COMPETITION;

  static Form parse(String name) {
    return switch (name) {
      case "glv" -> GLV;
      case "competition" -> COMPETITION;
      default ->
          throw new Problem("unknown form " + Names.unknown(name, List.of("glv", "competition")));
    };
  }

  /** The model that the numbers as written stand for. */
  LotkaVolterra model(LotkaVolterra written, Optional<List<Rational>> capacity) {
    if (this == GLV) {
      if (capacity.isPresent()) {
        throw new Problem(
            "capacities belong to the competition form; add 'form: competition' to a model file,"
                + " or --form competition for a table");
      }
      return written;
    }
    if (written.growth().isEmpty()) {
      throw new Problem(
          "the competition form needs growth rates, which can change the verdict: give 'growth' in a"
              + " model file, or --growth FILE. If they are unknown, negate the matrix and read it in"
              + " the form glv, with no growth rates or capacities. 'proved' then holds for all"
              + " positive r and K; any other verdict says nothing about them");
    }
    List<Matrix.Row> rows = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Rational factor = written.rates().get(i).negate();
      if (capacity.isPresent()) {
        if (capacity.get().get(i).signum() <= 0) {
          throw new Problem(
              "the capacity of " + Names.quote(written.species().get(i)) + " must be positive");
        }
        factor = factor.divide(capacity.get().get(i));
      }
      rows.add(scaled(written.interactions().row(i), factor));
    }
    return new LotkaVolterra(
        written.name(), written.species(), written.growth(), Matrix.ofRows(rows));
  }

  private static Matrix.Row scaled(Matrix.Row row, Rational factor) {
    int[] columns = new int[row.count()];
    List<Rational> values = new ArrayList<>(row.count());
    for (int k = 0; k < row.count(); k++) {
      columns[k] = row.column(k);
      values.add(row.value(k).multiply(factor));
    }
    return Matrix.Row.of(columns, values);
  }
}
