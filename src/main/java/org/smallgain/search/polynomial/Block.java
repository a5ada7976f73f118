package org.smallgain.search.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * How one symmetric matrix of unknowns enters the equations: a linear map 𝒜. Entries of one group
 * enter alike, as do all entries of a Gram matrix that multiply the same monomial.
 */
final class Block {
  private final int[][] group;
  private final List<Column> columns;
  private final int[] reached;

  /** Entry (i, j) times the column numbered {@code group[i][j]} is added to the equations. */
  Block(int[][] group, List<Column> columns) {
    this.group = group;
    this.columns = columns;
    reached =
        columns.stream()
            .flatMapToInt(column -> IntStream.range(0, column.count()).map(column::row))
            .distinct()
            .toArray();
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

  /** Adds the matrix of the map {@code y ↦ 𝒜(x 𝒜*(y) w)}, for symmetric x and w. */
  void addSchurComplement(DMatrixRMaj x, DMatrixRMaj w, DMatrixRMaj schur) {
    double[][] byGroup = groupedProducts(x, w);
    double[] image = new double[schur.numCols];
    for (int g = 0; g < columns.size(); g++) {
      Arrays.fill(image, 0);
      for (int h = 0; h < columns.size(); h++) {
        columns.get(h).addTo(image, byGroup[g][h]);
      }
      Column column = columns.get(g);
      for (int k = 0; k < column.count(); k++) {
        int start = column.row(k) * schur.numCols;
        double factor = column.value(k);
        for (int row : reached) {
          schur.data[start + row] += factor * image[row];
        }
      }
    }
  }

  /** The same map between groups, in size⁴ operations. */
  private double[][] groupedProducts(DMatrixRMaj x, DMatrixRMaj w) {
    int n = size();
    double[][] products = new double[columns.size()][columns.size()];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double[] target = products[group[i][j]];
        for (int k = 0; k < n; k++) {
          double factor = x.data[i * n + k];
          int[] groups = group[k];
          for (int l = 0; l < n; l++) {
            target[groups[l]] += factor * w.data[j * n + l];
          }
        }
      }
    }
    return products;
  }
}
