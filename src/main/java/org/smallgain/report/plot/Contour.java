package org.smallgain.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** The curve on which a function is zero, by marching squares over a chart. */
final class Contour {
  private static final int CELLS = 120;

  private Contour() {}

  /** Path data in short pieces. The axes of the chart must be linear, and start at zero. */
  static String zeros(Chart chart, DoubleBinaryOperator function) {
    double[] xs = grid(chart.across().to());
    double[] ys = grid(chart.up().to());
    double[][] values = new double[CELLS + 1][CELLS + 1];
    for (int i = 0; i <= CELLS; i++) {
      for (int j = 0; j <= CELLS; j++) {
        values[i][j] = function.applyAsDouble(xs[i], ys[j]);
      }
    }
    StringBuilder path = new StringBuilder();
    for (int cell = 0; cell < CELLS * CELLS; cell++) {
      int i = cell / CELLS;
      int j = cell % CELLS;
      int[][] corners = {{i, j}, {i + 1, j}, {i + 1, j + 1}, {i, j + 1}};
      List<double[]> crossings = new ArrayList<>();
      for (int side = 0; side < 4; side++) {
        int[] p = corners[side];
        int[] q = corners[(side + 1) % 4];
        double a = values[p[0]][p[1]];
        double b = values[q[0]][q[1]];
        if (Double.isFinite(a - b) && (a > 0) != (b > 0)) {
          double t = a / (a - b);
          double[] at = {
            xs[p[0]] + t * (xs[q[0]] - xs[p[0]]), ys[p[1]] + t * (ys[q[1]] - ys[p[1]])
          };
          // The sign also changes across a pole, where the function does not get smaller.
          if (Math.abs(function.applyAsDouble(at[0], at[1]))
              <= Math.max(Math.abs(a), Math.abs(b))) {
            crossings.add(at);
          }
        }
      }
      for (int k = 0; k + 1 < crossings.size(); k += 2) {
        double[] from = crossings.get(k);
        double[] to = crossings.get(k + 1);
        path.append(chart.path(new double[] {from[0], to[0]}, new double[] {from[1], to[1]}));
      }
    }
    return path.toString();
  }

  /** The first line lies just inside the quadrant, where the rates per head are defined. */
  private static double[] grid(double end) {
    return IntStream.rangeClosed(0, CELLS)
        .mapToDouble(k -> end * Math.max(k, 0.05) / CELLS)
        .toArray();
  }
}
