package org.smallgain.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;

/** Gathers the entries of a sparse matrix, in any order. No pair may come twice. */
final class Links {
  private final List<Rational> values = new ArrayList<>();
  private int[] targets = new int[16];
  private int[] sources = new int[16];

  void add(int target, int source, Rational value) {
    int k = values.size();
    if (k == targets.length) {
      targets = Arrays.copyOf(targets, 2 * k);
      sources = Arrays.copyOf(sources, 2 * k);
    }
    targets[k] = target;
    sources[k] = source;
    values.add(value);
  }

  /** The matrix. {@code place} says where the k-th link was written. */
  Matrix matrix(List<String> species, IntFunction<String> place) {
    int[] counts = new int[species.size()];
    for (int k = 0; k < values.size(); k++) {
      counts[targets[k]]++;
    }
    long[][] byTarget = new long[counts.length][];
    Arrays.setAll(byTarget, i -> new long[counts[i]]);
    for (int k = 0; k < values.size(); k++) {
      byTarget[targets[k]][--counts[targets[k]]] = (long) sources[k] << 32 | k;
    }
    List<Matrix.Row> rows = new ArrayList<>(counts.length);
    for (long[] entries : byTarget) {
      Arrays.sort(entries);
      int[] columns = new int[entries.length];
      List<Rational> row = new ArrayList<>(entries.length);
      for (int j = 0; j < entries.length; j++) {
        int k = (int) entries[j];
        columns[j] = sources[k];
        row.add(values.get(k));
        if (j > 0 && columns[j] == columns[j - 1]) {
          throw new Problem(
              place.apply(k),
              String.format(
                  "the effect of %s on %s was already given, at %s",
                  Names.quote(species.get(sources[k])),
                  Names.quote(species.get(targets[k])),
                  place.apply((int) entries[j - 1])));
        }
      }
      rows.add(Matrix.Row.of(columns, row));
    }
    return Matrix.ofRows(rows);
  }
}
