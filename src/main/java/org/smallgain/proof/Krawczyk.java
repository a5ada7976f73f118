package org.smallgain.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Range;
import org.smallgain.model.VectorField;

/** Krawczyk's test for a root of the present species' equations, the others being absent. */
final class Krawczyk {
  private Krawczyk() {}

  /** The box is wider than the ranges, and the field is smooth around it. */
  static boolean findsRoot(VectorField field, List<Range> ranges, Interval[] box) {
    int[] present = IntStream.range(0, box.length).filter(i -> !box[i].isZero()).toArray();
    int n = present.length;
    Interval[] middle = Arrays.stream(box).map(x -> Interval.of(x.mid())).toArray(Interval[]::new);
    Interval[] residual = new Interval[n];
    Interval[][] slope = new Interval[n][n];
    for (int i = 0; i < n; i++) {
      residual[i] = field.rate(present[i]).enclose(middle);
      for (int j = 0; j < n; j++) {
        slope[i][j] = field.jacobian(present[i], present[j]).enclose(box);
      }
    }
    double[][] inverse =
        roughInverse(slope, Arrays.stream(present).mapToDouble(i -> box[i].mid()).toArray());
    for (int i = 0; i < n; i++) {
      Interval move = Interval.ZERO;
      for (int j = 0; j < n; j++) {
        Interval rest = i == j ? Interval.ONE : Interval.ZERO;
        for (int k = 0; k < n; k++) {
          rest = rest.subtract(Interval.of(inverse[i][k]).multiply(slope[k][j]));
        }
        move =
            move.subtract(Interval.of(inverse[i][j]).multiply(residual[j]))
                .add(rest.multiply(box[present[j]].subtract(middle[present[j]])));
      }
      Interval image = middle[present[i]].add(move);
      if (!image.isFinite() || !ranges.get(present[i]).contains(Range.of(image))) {
        return false;
      }
    }
    return true;
  }

  /** Gauss-Jordan elimination in doubles. The test is sound whatever this returns. */
  private static double[][] roughInverse(Interval[][] matrix, double[] units) {
    int n = matrix.length;
    double[][] rows = new double[n][2 * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = matrix[i][j].mid() / units[i];
      }
      rows[i][n + i] = 1 / units[i];
    }
    for (int k = 0; k < n; k++) {
      int column = k;
      Arrays.sort(rows, k, n, Comparator.comparingDouble(row -> -Math.abs(row[column])));
      double[] pivot = Arrays.stream(rows[k]).map(entry -> entry / rows[column][column]).toArray();
      for (double[] row : rows) {
        double factor = row[k];
        Arrays.setAll(row, j -> row[j] - factor * pivot[j]);
      }
      rows[k] = pivot;
    }
    return Arrays.stream(rows).map(r -> Arrays.copyOfRange(r, n, 2 * n)).toArray(double[][]::new);
  }
}
