package org.smallgain.exact;

import java.util.Arrays;
import java.util.Optional;

/**
 * The pattern of a matrix whose links, taken without direction, form no loop.
 *
 * @param leavesFirst every row, each before its parent
 * @param parent the one later row that each row is linked to, or −1
 */
public record Forest(int[] leavesFirst, int[] parent) {
  /** The forest of a matrix, if it is one. */
  public static Optional<Forest> of(Matrix matrix) {
    if (matrix.count() > 3L * matrix.size()) {
      return Optional.empty();
    }
    int[] start = new int[matrix.size() + 1];
    int[] column = new int[(int) matrix.count()];
    for (int i = 0; i < matrix.size(); i++) {
      start[i + 1] = start[i] + matrix.row(i).count();
      for (int k = 0; k < matrix.row(i).count(); k++) {
        column[start[i] + k] = matrix.row(i).column(k);
      }
    }
    return of(start, column);
  }

  /** The same for compressed rows: row i has the rising columns from start[i] to start[i + 1]. */
  public static Optional<Forest> of(int[] start, int[] column) {
    int n = start.length - 1;
    int[] degree = new int[n];
    // The exclusive-or of a row's neighbours is its neighbour, once only one is left.
    int[] parent = new int[n];
    for (int i = 0; i < n; i++) {
      for (int k = start[i]; k < start[i + 1]; k++) {
        int j = column[k];
        if (j < i || (j > i && Arrays.binarySearch(column, start[j], start[j + 1], i) < 0)) {
          degree[i]++;
          degree[j]++;
          parent[i] ^= j;
          parent[j] ^= i;
        }
      }
    }
    int[] order = new int[n];
    int queued = 0;
    for (int i = 0; i < n; i++) {
      if (degree[i] <= 1) {
        order[queued++] = i;
      }
    }
    for (int k = 0; k < queued; k++) {
      int i = order[k];
      if (degree[i] == 0) {
        parent[i] = -1;
      } else {
        parent[parent[i]] ^= i;
        if (--degree[parent[i]] == 1) {
          order[queued++] = parent[i];
        }
      }
    }
    return queued == n ? Optional.of(new Forest(order, parent)) : Optional.empty();
  }
}
