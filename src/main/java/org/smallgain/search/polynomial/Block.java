package org.smallgain.search.polynomial;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * How one symmetric matrix of unknowns enters the equations: a linear map 𝒜. Entries of one group
 * enter alike, as do all entries of a Gram matrix that multiply the same monomial.
 */
final class Block {
  private final int[][] group;
  private final List<Column> columns;

  /** Entry (i, j) times the column numbered {@code group[i][j]} is added to the equations. */
  Block(int[][] group, List<Column> columns) {
    this.group = group;
    this.columns = columns;
  }

  /** One positive unknown. */
  static Block scalar(Column column) {
    return new Block(new int[1][1], List.of(column));
  }

  int size() {
    return group.length;
  }

  /** Adds 𝒜(x) to the sums. */
  void apply(DMatrixRMaj x, double[] sums) {
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        columns.get(group[i][j]).addTo(sums, x.get(i, j));
      }
    }
  }

  /** The adjoint 𝒜*(y). */
  DMatrixRMaj adjoint(double[] y) {
    double[] values = columns.stream().mapToDouble(column -> column.dot(y)).toArray();
    DMatrixRMaj result = new DMatrixRMaj(size(), size());
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        result.set(i, j, values[group[i][j]]);
      }
    }
    return result;
  }

  /** Adds the upper triangle of the map {@code y ↦ 𝒜(x 𝒜*(y) w)}, for symmetric x and w. */
  void addSchurComplement(DMatrixRMaj x, DMatrixRMaj w, double[][] schur) {
    double[][] byGroup = groupedProducts(x.data, w.data);
    double[] image = new double[schur.length];
    for (int g = 0; g < columns.size(); g++) {
      Arrays.fill(image, 0);
      for (int h = 0; h < columns.size(); h++) {
        columns.get(h).addTo(image, byGroup[g][h]);
      }
      Column column = columns.get(g);
      for (int k = 0; k < column.count(); k++) {
        SaddleSystem.addTail(schur[column.row(k)], column.value(k), image, column.row(k));
      }
    }
  }

  /**
   * The same map between groups: the sum of {@code x_ik w_jl} over (i, j) in one and (k, l) in the
   * other. Each pair is taken together with its mirror image, which is in the same group.
   */
  private double[][] groupedProducts(double[] x, double[] w) {
    int n = size();
    double[][] products = new double[columns.size()][columns.size()];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double[] target = products[group[i][j]];
        double share = i == j ? 0.5 : 1;
        int a = i * n;
        int b = j * n;
        for (int k = 0; k < n; k++) {
          int[] groups = group[k];
          double xi = share * x[a + k];
          double xj = share * x[b + k];
          double wi = share * w[a + k];
          double wj = share * w[b + k];
          for (int l = 0; l < k; l++) {
            target[groups[l]] += xi * w[b + l] + xj * w[a + l] + wi * x[b + l] + wj * x[a + l];
          }
          target[groups[k]] += xi * w[b + k] + xj * w[a + k];
        }
      }
    }
    return products;
  }
}
